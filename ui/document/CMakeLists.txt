target_sources(taktline-ui PRIVATE
    AnswerBook.cpp
    Autosave.cpp
    DiskWatch.cpp
    Document.cpp
    LineKindBox.cpp
    ProjectFiles.cpp
    ProjectPatch.cpp
    Prompts.cpp
    RecentFiles.cpp
    RecoveryCopy.cpp
    Runner.cpp
    Shortlisting.cpp
    Snapshot.cpp
    SolvedStudy.cpp
    TableExport.cpp
    UpdateDialog.cpp
)
