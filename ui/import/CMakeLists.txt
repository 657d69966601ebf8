target_sources(taktline-ui PRIVATE
    ImportDialog.cpp
    PreviewModel.cpp
    StaffDialog.cpp
)
