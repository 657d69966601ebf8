target_sources(taktline-ui PRIVATE
    FrontColumns.cpp
    FrontPainter.cpp
    FrontPlot.cpp
    FrontScene.cpp
    FrontTable.cpp
)
