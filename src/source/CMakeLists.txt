cocoa_layer(source cocoa_base)
