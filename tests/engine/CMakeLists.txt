taktline_add_test(engine SOURCES
    AutoTest.cpp
    BruteForce.cpp
    FitProperties.cpp
    FrontProperties.cpp
    MilpTest.cpp
    MixedProperties.cpp
    RandomLine.cpp
    LIBRARIES Taktline::io
)
