cocoa_layer(sql absl::strings)
