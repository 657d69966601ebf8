target_sources(taktline-ui PRIVATE
    FrontPainter.cpp
    FrontPlot.cpp
    FrontScene.cpp
    FrontTable.cpp
)
