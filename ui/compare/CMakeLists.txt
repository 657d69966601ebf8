target_sources(taktline-ui PRIVATE
    ComparePage.cpp
    ComparisonChart.cpp
    Figures.cpp
    Shortlist.cpp
)
