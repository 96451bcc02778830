cocoa_layer(java_dialect cocoa_dcfg)
