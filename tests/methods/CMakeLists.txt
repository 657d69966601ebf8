taktline_add_test(methods
    SOURCES
        IndicatorTest.cpp
        MethodProperties.cpp
        OperatorTest.cpp
    LIBRARIES taktline-test-lines
)
