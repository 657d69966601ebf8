target_sources(taktline-ui PRIVATE
    DesignFigures.cpp
    InstructionPages.cpp
    ManagerPage.cpp
    Pages.cpp
    Report.cpp
    ReportDialog.cpp
)
