# One target per folder of src/, and one test program per folder of tests/.

add_library(cocoa_options INTERFACE)
target_include_directories(cocoa_options INTERFACE ${PROJECT_SOURCE_DIR}/src)
target_compile_options(cocoa_options INTERFACE
  -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
  $<$<BOOL:${COCOA_WERROR}>:-Werror>)
if(CMAKE_UNITY_BUILD AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # Once it inlines across a layer, g++ 12 says this of moving an empty std::optional.
  target_compile_options(cocoa_options INTERFACE -Wno-maybe-uninitialized)
endif()
target_compile_definitions(cocoa_options INTERFACE COCOA_VERSION="${PROJECT_VERSION}")

function(cocoa_add_folders parent)
  file(GLOB lists CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${parent}/*/CMakeLists.txt)
  foreach(list IN LISTS lists)
    get_filename_component(folder ${list} DIRECTORY)
    add_subdirectory(${folder})
  endforeach()
endfunction()

# cocoa_layer(NAME DEPENDENCY...) makes the library cocoa_NAME from the current folder.
function(cocoa_layer name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
  add_library(cocoa_${name} STATIC ${sources})
  set_target_properties(cocoa_${name} PROPERTIES LINKER_LANGUAGE CXX)
  target_link_libraries(cocoa_${name} PUBLIC cocoa_options ${ARGN})
  if(name MATCHES "^(service_|lsp|cli)")
    # The tests spend far less time in these layers than optimising them would take.
    target_compile_options(cocoa_${name} PRIVATE $<$<CONFIG:Debug>:-O0>)
  endif()
endfunction()

# cocoa_test(NAME DEPENDENCY...) makes the GoogleTest program NAME_test from the current folder.
function(cocoa_test name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name}_test ${sources})
  target_include_directories(${name}_test PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  target_compile_definitions(${name}_test PRIVATE COCOA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  # Optimising the tests would cost more time than it saves.
  target_compile_options(${name}_test PRIVATE -O0)
  target_link_libraries(${name}_test PRIVATE cocoa_options GTest::gtest_main ${ARGN})
  add_test(NAME ${name} COMMAND ${name}_test)
endfunction()

# cocoa_rooms(NAME ROOMS FOLDER... LINKS DEPENDENCY...) makes a library cocoa_NAME_FOLDER from each
# subfolder. Each links the one before it.
function(cocoa_rooms name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "ROOMS;LINKS")
  set(below ${arg_LINKS})
  foreach(room IN LISTS arg_ROOMS)
    file(GLOB sources CONFIGURE_DEPENDS ${room}/*.cpp ${room}/*.h)
    add_library(cocoa_${name}_${room} STATIC ${sources})
    target_link_libraries(cocoa_${name}_${room} PUBLIC cocoa_options ${below})
    set(below cocoa_${name}_${room})
  endforeach()
endfunction()

# Makes building TARGET fail if a dependency points the wrong way.
function(cocoa_check_layers target)
  set(script ${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp src/*.h)
  add_custom_command(
    OUTPUT layers-checked
    COMMAND ${CMAKE_COMMAND} -D SOURCES=${PROJECT_SOURCE_DIR}/src -P ${script}
    COMMAND ${CMAKE_COMMAND} -E touch layers-checked
    DEPENDS ${script} ${sources}
    COMMENT "Checking the layers"
    VERBATIM)
  add_custom_target(check_layers DEPENDS layers-checked)
  add_dependencies(${target} check_layers)
endfunction()
