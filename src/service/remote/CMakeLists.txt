file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(cocoa-remote ${sources})
target_link_libraries(cocoa-remote PRIVATE cocoa_cli cocoa_service_client)
# Nearly all of the time goes to the JSON library's header.
set_target_properties(cocoa-remote PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
