include(TreeSitter)

cocoa_layer(php cocoa_frontend)
target_link_libraries(cocoa_php PRIVATE tree_sitter_php)

cocoa_add_folders(src/php)
