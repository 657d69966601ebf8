target_sources(taktline-core PRIVATE
    Archive.cpp
    Fingerprint.cpp
    Keeping.cpp
    Result.cpp
)
