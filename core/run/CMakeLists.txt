target_sources(taktline-core PRIVATE
    Advise.cpp
    Assessment.cpp
    Comparison.cpp
    CoverRun.cpp
    GammaFactor.cpp
    JointCuts.cpp
    Levers.cpp
    RegionSearch.cpp
    Simulate.cpp
    Solve.cpp
    Standings.cpp
    StationWork.cpp
    Trials.cpp
)
