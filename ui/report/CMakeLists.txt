target_sources(taktline-ui PRIVATE
    Pages.cpp
    Report.cpp
)
