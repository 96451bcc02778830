cocoa_test(service cocoa_service_api cocoa_service_client)

find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

# cocoa_service_suite(NAME STORE MODULE...) runs those files with the real programs, on that store.
function(cocoa_service_suite name store)
  add_test(NAME service_${name} COMMAND Python3::Interpreter -B -m unittest -v ${ARGN}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(service_${name} PROPERTIES TIMEOUT 900 ENVIRONMENT
    "COCOA_BUILD=${PROJECT_BINARY_DIR};COCOA_TEST_STORE=${store};COCOA_SANITIZE=${COCOA_SANITIZE}")
endfunction()

set(on_each_store test_way test_access test_secrecy test_limits test_jobs test_frozen
                  test_removal)
cocoa_service_suite(sqlite sqlite ${on_each_store} test_operator test_tls test_hostile_server
                    test_short_way test_proxies test_attestations)
cocoa_service_suite(postgres postgres ${on_each_store} test_postgres)
cocoa_service_suite(load postgres test_load)
cocoa_service_suite(browser sqlite test_browser)
