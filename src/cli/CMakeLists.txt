cocoa_layer(cli cocoa_command cocoa_git cocoa_lsp cocoa_owner cocoa_report cocoa_settings nlohmann_json::nlohmann_json)

# The library is all but the program's own files, so that the service's client can share it.
get_target_property(sources cocoa_cli SOURCES)
list(FILTER sources EXCLUDE REGEX "/(main|allocation)\\.cpp$")
set_target_properties(cocoa_cli PROPERTIES SOURCES "${sources}")

add_executable(cocoa main.cpp)
target_link_libraries(cocoa PRIVATE cocoa_cli)
# A sanitizer brings an allocator of its own.
if(NOT COCOA_SANITIZE AND NOT COCOA_FUZZ)
  find_library(JEMALLOC_LIBRARY jemalloc REQUIRED)
  target_sources(cocoa PRIVATE allocation.cpp)
  target_link_libraries(cocoa PRIVATE ${JEMALLOC_LIBRARY})
endif()
