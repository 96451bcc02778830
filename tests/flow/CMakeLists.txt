cocoa_test(flow cocoa_flow absl::hash)
