cocoa_layer(flow cocoa_base absl::strings)
