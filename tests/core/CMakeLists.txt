taktline_add_test(core SOURCES
    ChoiceTest.cpp
    CorrectionsTest.cpp
    DecimalTest.cpp
    DesignEditsTest.cpp
    EditTest.cpp
    EvaluatorTest.cpp
    FrontTest.cpp
    GraphEditsTest.cpp
    MixTest.cpp
    ValidationTest.cpp
)
