find_package(yaml-cpp 0.7 REQUIRED)
find_package(EXPAT REQUIRED)
find_package(Iconv REQUIRED)

# No Qt here: loading QtCore takes the command line longer than solving a small line.
add_library(taktline-io STATIC
    ${CMAKE_CURRENT_BINARY_DIR}/TableWords.cpp
    Convert.cpp
    Export.cpp
    MilpFile.cpp
    Places.cpp
    ProjectFile.cpp
    benchmark/AlbReader.cpp
    benchmark/AlbWriter.cpp
    benchmark/In2Reader.cpp
    benchmark/NumberedTasks.cpp
    grid/Aligned.cpp
    grid/CompoundFile.cpp
    grid/Delimited.cpp
    grid/Graphviz.cpp
    grid/Grid.cpp
    grid/NumberFormats.cpp
    grid/OdsReader.cpp
    grid/Package.cpp
    grid/Workbooks.cpp
    grid/XlsReader.cpp
    grid/XlsxReader.cpp
    project/Fields.cpp
    project/FormatVersion.cpp
    project/Items.cpp
    project/ProjectReader.cpp
    project/ProjectWriter.cpp
    project/ResultReader.cpp
    sheets/ChangeSheets.cpp
    sheets/ComparisonSheets.cpp
    sheets/CsvWriter.cpp
    sheets/DesignSheets.cpp
    sheets/InstructionSheet.cpp
    sheets/LineSheets.cpp
    sheets/LongCells.cpp
    sheets/PresentedSheets.cpp
    sheets/StandingSheets.cpp
    sheets/StationSheets.cpp
    sheets/XlsxCharts.cpp
    sheets/XlsxWriter.cpp
    table/Amounts.cpp
    table/Arrangement.cpp
    table/ColumnGuess.cpp
    table/Columns.cpp
    table/Findings.cpp
    table/Heading.cpp
    table/Headings.cpp
    table/Import.cpp
    table/ImportOptions.cpp
    table/Layout.cpp
    table/Letters.cpp
    table/LinkColumns.cpp
    table/LinkGuess.cpp
    table/LinkPairs.cpp
    table/LinkSheets.cpp
    table/Outline.cpp
    table/Plausibility.cpp
    table/ProductNames.cpp
    table/References.cpp
    table/RepeatedRows.cpp
    table/SheetChoice.cpp
    table/SideSheets.cpp
    table/StaffImport.cpp
    table/StaffLayout.cpp
    table/StaffValues.cpp
    table/TableFile.cpp
    table/TaskCells.cpp
    table/TaskRows.cpp
    table/TaskTimes.cpp
    table/TimeEvidence.cpp
    table/TimeGuess.cpp
    table/TimeStudy.cpp
    table/Vocabulary.cpp
    table/WorkplaceColumns.cpp
    text/CodePages.cpp
    text/Encoding.cpp
    text/Files.cpp
    text/Reading.cpp
    text/Text.cpp
    yaml/Comments.cpp
    yaml/Emitter.cpp
    yaml/Masking.cpp
    yaml/Parser.cpp
)
add_library(Taktline::io ALIAS taktline-io)
target_link_libraries(taktline-io
    PUBLIC Taktline::core
    PRIVATE $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp> EXPAT::EXPAT Iconv::Iconv
)

# These have no CMake package that works on Debian 12.
foreach(library xlsxwriter zip uchardet utf8proc)
    find_library(TAKTLINE_${library}_LIBRARY ${library} REQUIRED)
    find_path(TAKTLINE_${library}_HEADERS NAMES ${library}.h ${library}/${library}.h REQUIRED)
    target_link_libraries(taktline-io PRIVATE ${TAKTLINE_${library}_LIBRARY})
    target_include_directories(taktline-io SYSTEM PRIVATE ${TAKTLINE_${library}_HEADERS})
endforeach()

set(tableWords ${PROJECT_SOURCE_DIR}/resources/table-words.txt)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${tableWords})
file(READ ${tableWords} tableWordBytes HEX)
string(REGEX REPLACE "(..)" "0x\\1," tableWordBytes ${tableWordBytes})
configure_file(table/TableWords.cpp.in TableWords.cpp @ONLY)
