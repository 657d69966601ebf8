target_sources(taktline-ui PRIVATE
    ComparePage.cpp
    ComparisonChart.cpp
    Figures.cpp
    MethodCharts.cpp
    MethodRace.cpp
    MethodResults.cpp
    MethodsView.cpp
    OtherShape.cpp
    Shortlist.cpp
    ShortlistView.cpp
)
