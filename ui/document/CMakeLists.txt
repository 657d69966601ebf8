target_sources(taktline-ui PRIVATE
    Answer.cpp
    AnswerBook.cpp
    Autosave.cpp
    DiskWatch.cpp
    Document.cpp
    ProjectFiles.cpp
    ProjectPatch.cpp
    Prompts.cpp
    RecentFiles.cpp
    RecoveryCopy.cpp
    Runner.cpp
    Snapshot.cpp
    TableExport.cpp
)
