target_sources(taktline-core PRIVATE
    Archive.cpp
    Result.cpp
)
