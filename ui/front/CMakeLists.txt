target_sources(taktline-ui PRIVATE
    FrontColumns.cpp
    FrontLegend.cpp
    FrontPainter.cpp
    FrontPlot.cpp
    FrontScene.cpp
    FrontTable.cpp
    Verdict.cpp
)
