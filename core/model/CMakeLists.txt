target_sources(taktline-core PRIVATE
    Changes.cpp
    CheckedLine.cpp
    Decimal.cpp
    Design.cpp
    Diagnostic.cpp
    Evaluator.cpp
    KeyFigures.cpp
    Mix.cpp
    Objective.cpp
    Precedence.cpp
    Schedule.cpp
    Study.cpp
    Validation.cpp
    Values.cpp
    Wording.cpp
)
