find_library(YAML_LIBRARY NAMES libyaml.a yaml REQUIRED)
find_path(YAML_INCLUDE_DIR yaml.h REQUIRED)

add_subdirectory(yaml)

# The built-in rules are parsed while building, so that a run starts from their finished trees.
add_executable(embed_rules embed/main.cpp)
target_link_libraries(embed_rules PRIVATE cocoa_yaml)
set_target_properties(embed_rules PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

file(GLOB_RECURSE rules_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     ${PROJECT_SOURCE_DIR}/rules/*.yaml)
list(TRANSFORM rules_files PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE rules_paths)
set(built_in ${CMAKE_CURRENT_BINARY_DIR}/built_in.cpp)
add_custom_command(
  OUTPUT ${built_in}
  COMMAND embed_rules ${built_in} ${rules_files}
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
  DEPENDS embed_rules ${rules_paths}
  COMMENT "Embedding the built-in rules"
  VERBATIM)
add_library(cocoa_built_in_rules STATIC ${built_in})
target_link_libraries(cocoa_built_in_rules PRIVATE cocoa_options)
target_compile_options(cocoa_built_in_rules PRIVATE -Wno-overlength-strings)
# Linters read the compile commands, and generated code is not for them.
set_target_properties(cocoa_built_in_rules PROPERTIES EXPORT_COMPILE_COMMANDS OFF UNITY_BUILD OFF)

cocoa_layer(rules cocoa_flow cocoa_yaml cocoa_built_in_rules
            absl::flat_hash_map absl::flat_hash_set absl::node_hash_map absl::strings)
