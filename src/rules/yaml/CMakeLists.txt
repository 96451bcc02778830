cocoa_layer(yaml cocoa_base)
target_include_directories(cocoa_yaml SYSTEM PRIVATE ${YAML_INCLUDE_DIR})
target_link_libraries(cocoa_yaml PRIVATE ${YAML_LIBRARY})
