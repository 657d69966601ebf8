target_sources(taktline-core PRIVATE
    Archive.cpp
    Corrections.cpp
    Fingerprint.cpp
    Indicators.cpp
    Keeping.cpp
    Statistics.cpp
    Result.cpp
)
