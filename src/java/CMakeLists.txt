include(TreeSitter)

# Three libraries, each built on the one before: the syntax, the declarations, and the lowering.
function(cocoa_java_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "FOLDERS;LINKS")
  list(TRANSFORM layer_FOLDERS APPEND /*.cpp)
  file(GLOB sources CONFIGURE_DEPENDS ${layer_FOLDERS})
  add_library(cocoa_${name} STATIC ${sources})
  target_link_libraries(cocoa_${name} PUBLIC cocoa_options ${layer_LINKS})
endfunction()

cocoa_java_layer(java_syntax FOLDERS syntax LINKS cocoa_frontend)
target_link_libraries(cocoa_java_syntax PRIVATE tree_sitter_java)

cocoa_java_layer(java_types FOLDERS types web LINKS cocoa_java_syntax cocoa_rules absl::inlined_vector)
cocoa_embed(cocoa_java_types java_signatures types signatures.txt)

cocoa_java_layer(java FOLDERS . lower mybatis templates LINKS cocoa_java_types)

cocoa_add_folders(src/java)
