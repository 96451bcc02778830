add_executable(cocoa-server admin.cpp main.cpp serve.cpp store_options.cpp)
target_link_libraries(cocoa-server PRIVATE cocoa_command cocoa_service_api cocoa_service_common)
