target_sources(taktline-core PRIVATE
    NamedDesigns.cpp
    TaskEdits.cpp
)
