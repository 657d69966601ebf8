taktline_add_test(core SOURCES
    DecimalTest.cpp
    EditTest.cpp
    DesignEditsTest.cpp
    EvaluatorTest.cpp
    FrontTest.cpp
    GraphEditsTest.cpp
    ValidationTest.cpp
)
