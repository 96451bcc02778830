cocoa_layer(itl cocoa_base)
