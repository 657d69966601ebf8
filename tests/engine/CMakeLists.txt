taktline_add_test(engine SOURCES
    AutoTest.cpp
    BruteForce.cpp
    FitProperties.cpp
    FrontProperties.cpp
    RandomLine.cpp
)
