cocoa_layer(analyser cocoa_index cocoa_flow absl::flat_hash_map absl::flat_hash_set)
