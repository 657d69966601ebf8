target_sources(taktline-ui PRIVATE
    ExportDialog.cpp
    KeyFigureStrip.cpp
    MeasureSwitch.cpp
    StationBars.cpp
    StationChart.cpp
    StationLayout.cpp
    StationPainter.cpp
)
