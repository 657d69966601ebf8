taktline_add_test(methods
    SOURCES
        IndicatorTest.cpp
        MethodProperties.cpp
        OperatorTest.cpp
    LIBRARIES Taktline::io taktline-test-lines
)
