target_sources(taktline-core PRIVATE
    Assessment.cpp
    Comparison.cpp
    CoverRun.cpp
    Solve.cpp
)
