target_sources(taktline-core PRIVATE
    Archive.cpp
    Fingerprint.cpp
    Indicators.cpp
    Keeping.cpp
    Statistics.cpp
    Result.cpp
)
