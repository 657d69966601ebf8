target_sources(taktline-ui PRIVATE
    DataTabs.cpp
    EquipmentSheet.cpp
    LineDetails.cpp
    ProblemList.cpp
    RuleSheets.cpp
    TaskSheet.cpp
    TaskTable.cpp
    TasksPage.cpp
)
