find_package(yaml-cpp 0.7 REQUIRED)
find_path(XLSXWRITER_INCLUDE_DIR xlsxwriter.h REQUIRED)
find_library(XLSXWRITER_LIBRARY xlsxwriter REQUIRED)

# No Qt here: loading QtCore takes the command line longer than solving a small line.
add_library(taktline-io STATIC
    Export.cpp
    MilpFile.cpp
    Places.cpp
    ProjectFile.cpp
    benchmark/AlbReader.cpp
    benchmark/In2Reader.cpp
    benchmark/NumberedTasks.cpp
    project/Fields.cpp
    project/Items.cpp
    project/ProjectReader.cpp
    project/ProjectWriter.cpp
    project/ResultReader.cpp
    sheets/ChangeSheets.cpp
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
target_link_libraries(taktline-io PUBLIC Taktline::core)

# Each shared library slows the start of the command line, so yaml-cpp is static where it can be.
find_library(YAML_CPP_ARCHIVE libyaml-cpp.a)
find_path(YAML_CPP_HEADERS yaml-cpp/yaml.h)
if(YAML_CPP_ARCHIVE AND YAML_CPP_HEADERS)
    target_include_directories(taktline-io SYSTEM PRIVATE ${YAML_CPP_HEADERS})
    target_link_libraries(taktline-io PRIVATE ${YAML_CPP_ARCHIVE})
else()
    target_link_libraries(taktline-io PRIVATE $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)
endif()

if(LINUX AND XLSXWRITER_LIBRARY MATCHES "\\.so$")
    # Loaded on first use, so a package must name this dependency itself.
    file(REAL_PATH ${XLSXWRITER_LIBRARY} xlsxFile)
    string(REGEX MATCH "libxlsxwriter\\.so(\\.[0-9]+)?" xlsxName ${xlsxFile})
    target_compile_definitions(taktline-io PRIVATE TAKTLINE_XLSX_LIBRARY="${xlsxName}")
    target_link_libraries(taktline-io PRIVATE ${CMAKE_DL_LIBS})
else()
    target_link_libraries(taktline-io PRIVATE ${XLSXWRITER_LIBRARY})
endif()
