find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# Qt would put the checkout's path on every command line, and no clone could use another's compiler cache.
# So tests take their data from resources, not from QFINDTESTDATA.
get_target_property(definitions Qt6::Test INTERFACE_COMPILE_DEFINITIONS)
list(FILTER definitions EXCLUDE REGEX "^QT_TESTCASE_")
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS "${definitions}")

# taktline_add_test(NAME SOURCES file... [LIBRARIES target...])
# Adds the Qt Test executable test-NAME, and each of its classes to ctest as NAME.CLASS. The classes register
# themselves with support/Suite.h, which also supplies main() unless the sources have their own.
function(taktline_add_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
    add_executable(test-${name} ${arg_SOURCES})
    # The moc of Qt 6.4 cannot parse libstdc++'s <concepts>, so it is told that it has read it already.
    set_target_properties(test-${name} PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
    target_link_libraries(test-${name} PRIVATE taktline-test-support ${arg_LIBRARIES})
    taktline_compile_by_folder(test-${name})
    # The tests' time is spent in the product, so optimising their own code would only slow the build.
    target_compile_options(test-${name} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
    set(script ${CMAKE_CURRENT_BINARY_DIR}/${name}-classes.cmake)
    set(seconds 600)
    if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
        # A sanitizer makes the searches about ten times slower.
        set(seconds 3600)
    endif()
    file(GENERATE OUTPUT ${script} CONTENT "set(name ${name})
set(seconds ${seconds})
set(program [[$<TARGET_FILE:test-${name}>]])
include([[${CMAKE_CURRENT_FUNCTION_LIST_DIR}/support/AddClasses.cmake]])
")
    set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${script})
endfunction()

add_subdirectory(support)
add_subdirectory(core)
add_subdirectory(io)
add_subdirectory(cli)
add_subdirectory(engine)
add_subdirectory(methods)
add_subdirectory(ui)
add_subdirectory(bench)
add_subdirectory(saving)
add_subdirectory(fuzz)
add_subdirectory(install)
add_subdirectory(manual)
