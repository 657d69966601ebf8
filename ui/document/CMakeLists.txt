target_sources(taktline-ui PRIVATE
    Answer.cpp
    AnswerBook.cpp
    CurrentLine.cpp
    Document.cpp
    ProjectFiles.cpp
    Runner.cpp
)
