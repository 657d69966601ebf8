target_sources(taktline-core PRIVATE
    Costing.cpp
    GuidedChoice.cpp
    Selection.cpp
)
