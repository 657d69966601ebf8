target_sources(taktline-ui PRIVATE
    DeleteTasks.cpp
    GraphActions.cpp
    GraphCanvas.cpp
    GraphCommands.cpp
    GraphEditor.cpp
    GraphPainter.cpp
    GraphScene.cpp
    GraphState.cpp
    GraphView.cpp
    LinkRouter.cpp
    NodeEditor.cpp
    TidyRun.cpp
)
