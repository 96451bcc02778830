cocoa_test(report cocoa_report)

add_test(NAME report_in_browser
         COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/browser_test.sh ${PROJECT_BINARY_DIR}/cocoa)
set_tests_properties(report_in_browser PROPERTIES SKIP_RETURN_CODE 77)
