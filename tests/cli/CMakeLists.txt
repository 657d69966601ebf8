taktline_add_test(cli SOURCES
    AdviceAndSimulationTest.cpp
    Cli.cpp
    CommandLineTest.cpp
    EquipmentKindsTest.cpp
    FalseAnswersTest.cpp
    LimitsTest.cpp
    LineKindsTest.cpp
    OperatorsTest.cpp
    RegionTest.cpp
    RunningLineTest.cpp
    StaffTest.cpp
    TablesAndMethodsTest.cpp
)
add_dependencies(test-cli taktline-cli taktline)
target_compile_definitions(test-cli PRIVATE
    CLI_FROM_TEST="$<PATH:RELATIVE_PATH,$<TARGET_FILE:taktline-cli>,$<TARGET_FILE_DIR:test-cli>>"
)
