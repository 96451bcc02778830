pkg_check_modules(microhttpd REQUIRED IMPORTED_TARGET libmicrohttpd>=0.9.71)

cocoa_layer(service_http cocoa_base)
target_link_libraries(cocoa_service_http PRIVATE PkgConfig::microhttpd)
