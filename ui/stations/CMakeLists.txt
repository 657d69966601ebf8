target_sources(taktline-ui PRIVATE
    DesignViews.cpp
    ExportDialog.cpp
    GanttChart.cpp
    GanttLayout.cpp
    GanttPainter.cpp
    KeyFigureStrip.cpp
    MixTables.cpp
    ProductBars.cpp
    QuantitySwitch.cpp
    StationBars.cpp
    StationChart.cpp
    StationLayout.cpp
    StationLegend.cpp
    StationPainter.cpp
    StationSymbols.cpp
)
