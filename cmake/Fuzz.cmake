# With COCOA_FUZZ, each fuzz/NAME.cpp becomes the libFuzzer program fuzz_NAME. Comments in it say
# what it links, and where `./dev fuzz` finds its first inputs:
#
#   // fuzz-links: cocoa_php cocoa_source
#   // fuzz-seeds: tests/php/fixtures examples

if(NOT COCOA_FUZZ)
  return()
endif()
if(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
  message(FATAL_ERROR "COCOA_FUZZ needs clang, for libFuzzer")
endif()
add_compile_options(-fsanitize=fuzzer-no-link)

file(GLOB fuzzers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/fuzz/*.cpp)
add_custom_target(fuzzers)
foreach(source IN LISTS fuzzers)
  get_filename_component(name ${source} NAME_WE)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
  file(STRINGS ${source} links REGEX "^// fuzz-links:")
  string(REPLACE "// fuzz-links:" "" links "${links}")
  separate_arguments(links UNIX_COMMAND "${links}")
  add_executable(fuzz_${name} ${source})
  target_compile_definitions(fuzz_${name} PRIVATE COCOA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(fuzz_${name} PRIVATE cocoa_options ${links})
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  add_dependencies(fuzzers fuzz_${name})
endforeach()
