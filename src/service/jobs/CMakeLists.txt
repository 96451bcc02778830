cocoa_layer(service_jobs cocoa_service_store)
target_link_libraries(cocoa_service_jobs PRIVATE cocoa_analyser cocoa_rules)
set_source_files_properties(child.cpp PROPERTIES
  COMPILE_DEFINITIONS COCOA_SANITIZED=$<OR:$<BOOL:${COCOA_SANITIZE}>,$<BOOL:${COCOA_FUZZ}>>)
