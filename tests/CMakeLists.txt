find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# taktline_add_test(NAME SOURCES file... [LIBRARIES target...])
# Adds the Qt Test executable test-NAME to ctest. Its classes register themselves with support/Suite.h,
# which also supplies main() unless the sources have their own.
function(taktline_add_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
    add_executable(test-${name} ${arg_SOURCES})
    set_target_properties(test-${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(test-${name} PRIVATE taktline-test-support ${arg_LIBRARIES})
    add_test(NAME ${name} COMMAND test-${name})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 600)
endfunction()

add_subdirectory(support)
add_subdirectory(ui)
