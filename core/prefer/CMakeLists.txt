target_sources(taktline-core PRIVATE
    Compromise.cpp
    Costing.cpp
    GuidedChoice.cpp
    Selection.cpp
)
