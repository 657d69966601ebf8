target_sources(taktline-core PRIVATE Platform.cpp)
