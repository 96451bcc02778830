cocoa_layer(keys cocoa_index)
