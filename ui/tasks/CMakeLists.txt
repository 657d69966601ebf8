target_sources(taktline-ui PRIVATE
    DataTabs.cpp
    EquipmentSheet.cpp
    LineDetails.cpp
    LoadSheet.cpp
    MixPreview.cpp
    ProblemList.cpp
    ProductSheet.cpp
    RuleSheets.cpp
    StaffSheet.cpp
    StaffTable.cpp
    TaskSheet.cpp
    TaskTable.cpp
    TasksPage.cpp
)
