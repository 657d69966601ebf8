target_sources(taktline-ui PRIVATE
    KeyFigureStrip.cpp
    StationBars.cpp
    StationChart.cpp
    StationLayout.cpp
    StationPainter.cpp
)
