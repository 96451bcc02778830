cocoa_test(protocol cocoa_owner cocoa_report)

# The check of the analyser's dependencies must itself be able to fail.
add_test(NAME isolation
         COMMAND ${CMAKE_COMMAND} -S ${CMAKE_CURRENT_SOURCE_DIR}/leaky -B leaky
                 -G ${CMAKE_GENERATOR} -DCOCOA_SOURCE_DIR=${PROJECT_SOURCE_DIR})
set_tests_properties(isolation PROPERTIES PASS_REGULAR_EXPRESSION "cocoa_index links cocoa_php")

# Links only if no object of the analyser needs a symbol from outside its declared dependencies.
add_executable(analyser_alone leaky/main.cpp)
target_link_libraries(analyser_alone PRIVATE
  -Wl,--whole-archive $<TARGET_FILE:cocoa_analyser> -Wl,--no-whole-archive cocoa_analyser)
