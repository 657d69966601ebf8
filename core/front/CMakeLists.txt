target_sources(taktline-core PRIVATE
    Advice.cpp
    Archive.cpp
    Corrections.cpp
    Fingerprint.cpp
    Indicators.cpp
    Keeping.cpp
    Simulated.cpp
    Statistics.cpp
    PairedTests.cpp
    Result.cpp
)
