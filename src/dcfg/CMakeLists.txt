cocoa_layer(
    dcfg cocoa_itl cocoa_flow cocoa_rules absl::flat_hash_map absl::inlined_vector absl::strings)
