find_package(yaml-cpp 0.7 REQUIRED)
find_path(XLSXWRITER_INCLUDE_DIR xlsxwriter.h REQUIRED)
find_library(XLSXWRITER_LIBRARY xlsxwriter REQUIRED)

# No Qt here: loading QtCore takes the command line longer than solving a small line.
add_library(taktline-io STATIC
    Export.cpp
    Places.cpp
    ProjectFile.cpp
    benchmark/AlbReader.cpp
    benchmark/In2Reader.cpp
    benchmark/NumberedTasks.cpp
    project/Fields.cpp
    project/ProjectReader.cpp
    project/ProjectWriter.cpp
    sheets/CsvWriter.cpp
    sheets/DesignSheets.cpp
    sheets/XlsxWriter.cpp
    text/Encoding.cpp
    text/Files.cpp
    text/Reading.cpp
    text/Text.cpp
    yaml/Emitter.cpp
    yaml/Parser.cpp
)
add_library(Taktline::io ALIAS taktline-io)
target_include_directories(taktline-io SYSTEM PRIVATE ${XLSXWRITER_INCLUDE_DIR})
target_link_libraries(taktline-io
    PUBLIC Taktline::core
    PRIVATE $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp> ${XLSXWRITER_LIBRARY}
)
