target_sources(taktline-ui PRIVATE
    FindingList.cpp
    ImportDialog.cpp
    PreviewModel.cpp
    RoleBox.cpp
    StaffDialog.cpp
)
