cocoa_test(java cocoa_java cocoa_java_dialect cocoa_owner cocoa_report)
target_sources(java_test PRIVATE ${PROJECT_SOURCE_DIR}/tests/protocol/session.cpp)
