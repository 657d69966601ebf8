target_sources(taktline-ui PRIVATE
    DesignCommands.cpp
    DesignPicker.cpp
    DragPainter.cpp
    FaultList.cpp
    LineChart.cpp
    LinePage.cpp
    RecoveryDialog.cpp
    SolveAgain.cpp
    StationCommands.cpp
    StationTable.cpp
    TaskCommands.cpp
    TaskTray.cpp
    Workbench.cpp
)
