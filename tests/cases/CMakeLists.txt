# cocoa_cases(NAME FOLDER ARGUMENT...) fails unless the scorer finds every case in FOLDER exact.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
function(cocoa_cases name folder)
  add_test(NAME ${name} COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/bench/score.py
           cases ${folder} ${ARGN} --cocoa ${PROJECT_BINARY_DIR}/cocoa)
  set_tests_properties(${name} PROPERTIES
    PASS_REGULAR_EXPRESSION "cases: exact=[0-9]+ of=[0-9]+ tp=[1-9][0-9]* fp=0 fn=0 ")
endfunction()

cocoa_cases(cases ${CMAKE_CURRENT_SOURCE_DIR})
# Unrelated code changes no answer.
cocoa_cases(cases_beside_padding ${CMAKE_CURRENT_SOURCE_DIR} --padded --every=7)

set(with_flags ${PROJECT_SOURCE_DIR}/tests/rules/cases)
foreach(kind IN ITEMS session database file command environment)
  cocoa_cases(cases_${kind}_sources ${with_flags} ${kind} --flag=--sources=${kind})
endforeach()
cocoa_cases(cases_user_rules ${with_flags} user-rules --flag=--rules=${with_flags}/rules.yaml)
