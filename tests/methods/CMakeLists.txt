taktline_add_test(methods
    SOURCES
        GuidanceTest.cpp
        IndicatorTest.cpp
        MethodProperties.cpp
        OperatorTest.cpp
        PairedTestsTest.cpp
    LIBRARIES Taktline::io taktline-test-lines
)
