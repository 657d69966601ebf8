# Read by ctest, with `name`, `program` and `seconds` set. A class has a process of its own, so that a crash, a leak or a
# fork in one cannot hide a fault in the next.
execute_process(COMMAND ${program} --list OUTPUT_VARIABLE listed RESULT_VARIABLE status)
string(REGEX MATCHALL "[A-Za-z0-9_]+" classes "${listed}")
if(NOT status EQUAL 0 OR NOT classes)
    # It then fails in the report, with the cause.
    add_test(${name} ${program})
    return()
endif()
foreach(class IN LISTS classes)
    add_test(${name}.${class} ${program} ${class})
    set_tests_properties(${name}.${class} PROPERTIES TIMEOUT ${seconds}
        ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QTEST_DISABLE_STACK_DUMP=1;QTEST_FUNCTION_TIMEOUT=${seconds}000")
endforeach()
