target_sources(taktline-ui PRIVATE
    ChangeTables.cpp
    DesignViews.cpp
    ExportDialog.cpp
    GanttChart.cpp
    GanttPainter.cpp
    KeyFigureStrip.cpp
    MeasureSwitch.cpp
    MixTables.cpp
    ProductBars.cpp
    StationBars.cpp
    StationChart.cpp
    StationLayout.cpp
    StationPainter.cpp
)
