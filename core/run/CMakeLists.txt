target_sources(taktline-core PRIVATE
    Solve.cpp
)
