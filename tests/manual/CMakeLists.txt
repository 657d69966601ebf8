find_package(Python3 3.9 QUIET COMPONENTS Interpreter)
if(NOT Python3_Interpreter_FOUND)
    return()
endif()

add_test(NAME manual.Commands
    COMMAND ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/run_commands.py $<TARGET_FILE:taktline-cli>
)
set_tests_properties(manual.Commands PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen)
