taktline_add_test(core SOURCES
    DecimalTest.cpp
    EditTest.cpp
    EvaluatorTest.cpp
    FrontTest.cpp
    ValidationTest.cpp
)
