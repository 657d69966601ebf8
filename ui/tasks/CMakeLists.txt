target_sources(taktline-ui PRIVATE
    ProblemList.cpp
    TaskTable.cpp
    TaskTableModel.cpp
    TasksPage.cpp
)
