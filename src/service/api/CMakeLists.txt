cocoa_layer(service_api cocoa_service_http cocoa_service_jobs)
target_link_libraries(cocoa_service_api PRIVATE absl::strings nlohmann_json::nlohmann_json)
cocoa_embed(cocoa_service_api web ../web *.html *.css *.js *.svg)
cocoa_embed(cocoa_service_api api_schemas . schemas.json)
# Nearly all of the time goes to the JSON library's header.
set_target_properties(cocoa_service_api PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
