cocoa_test(dcfg cocoa_php cocoa_php_dialect)

# The check of the layers must refuse a room that includes a later one.
set(backwards ${CMAKE_CURRENT_BINARY_DIR}/backwards)
file(WRITE ${backwards}/dcfg/domain/facts.h "#include \"dcfg/eval/interpreter.h\"\n")
add_test(NAME layers COMMAND ${CMAKE_COMMAND} -D SOURCES=${backwards}
         -P ${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake)
set_tests_properties(layers PROPERTIES PASS_REGULAR_EXPRESSION "CMake Error.*facts.h includes")
