target_sources(taktline-core PRIVATE
    Selection.cpp
)
