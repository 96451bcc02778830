# Two programs, which `cocoa` runs for its service commands so that it need not load their libraries:
#   cocoa-server: server -> api -> http, jobs -> store
#   cocoa-remote: remote -> client -> the owner's side
find_package(PkgConfig REQUIRED)

foreach(folder IN ITEMS common store http jobs api server client remote)
  add_subdirectory(${folder})
endforeach()

install(TARGETS cocoa-server cocoa-remote RUNTIME DESTINATION libexec/cocoa)

# Configuring fails if the server comes to link a front end, or any code that handles an owner's key.
cmake_language(DEFER DIRECTORY ${PROJECT_SOURCE_DIR} CALL cocoa_require_only cocoa-server
  cocoa_analyser cocoa_attest cocoa_base cocoa_command cocoa_crypto cocoa_flow cocoa_index
  cocoa_options cocoa_ore_analyser cocoa_rules cocoa_built_in_rules cocoa_yaml cocoa_service_api
  cocoa_service_common cocoa_service_http cocoa_service_jobs cocoa_service_store)
