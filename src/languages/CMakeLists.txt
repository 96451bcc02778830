cocoa_layer(languages cocoa_frontend cocoa_php)
