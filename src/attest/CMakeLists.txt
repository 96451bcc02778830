cocoa_layer(attest cocoa_index)
target_link_libraries(cocoa_attest PRIVATE nlohmann_json::nlohmann_json)
# Nearly all of the time goes to the JSON library's header.
set_target_properties(cocoa_attest PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
