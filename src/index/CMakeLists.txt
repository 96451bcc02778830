cocoa_layer(index cocoa_crypto cocoa_flow)
