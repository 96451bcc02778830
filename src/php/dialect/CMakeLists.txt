cocoa_layer(php_dialect cocoa_dcfg)
