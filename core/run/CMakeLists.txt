target_sources(taktline-core PRIVATE
    Assessment.cpp
    Comparison.cpp
    Solve.cpp
)
