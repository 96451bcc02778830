cocoa_layer(analyser cocoa_index cocoa_flow cocoa_ore_analyser absl::flat_hash_map absl::flat_hash_set)

include(Isolation.cmake)
cmake_language(DEFER DIRECTORY ${PROJECT_SOURCE_DIR} CALL cocoa_require_only cocoa_analyser
               cocoa_base cocoa_crypto cocoa_flow cocoa_index cocoa_options cocoa_ore_analyser)
