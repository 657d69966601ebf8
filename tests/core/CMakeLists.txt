taktline_add_test(core SOURCES
    DecimalTest.cpp
    EvaluatorTest.cpp
    FrontTest.cpp
    ValidationTest.cpp
)
