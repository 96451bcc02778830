find_package(CURL 7.68 REQUIRED)

cocoa_layer(service_client cocoa_owner cocoa_analyser cocoa_attest cocoa_service_common
  nlohmann_json::nlohmann_json)
target_link_libraries(cocoa_service_client PRIVATE CURL::libcurl)
# Nearly all of the time goes to the JSON library's header.
set_target_properties(cocoa_service_client PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
