add_library(taktline-test-lines STATIC BruteForce.cpp RandomLine.cpp SetProgram.cpp StaffOracle.cpp WorkplaceOracle.cpp)
taktline_compile_by_folder(taktline-test-lines)
taktline_optimise_under_sanitizers(taktline-test-lines)
target_link_libraries(taktline-test-lines PUBLIC Taktline::core PRIVATE Qt6::Core)

taktline_add_test(engine
    SOURCES
        AdviceProperties.cpp
        AutoTest.cpp
        ConflictTest.cpp
        FitProperties.cpp
        FrontProperties.cpp
        LabelBeamProperties.cpp
        LevellingProperties.cpp
        MilpTest.cpp
        OracleProperties.cpp
        RebalanceProperties.cpp
        SatProperties.cpp
        SimulationProperties.cpp
        StaffProperties.cpp
        WorkplaceProperties.cpp
    LIBRARIES Taktline::io taktline-test-lines
)
