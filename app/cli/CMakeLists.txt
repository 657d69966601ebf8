find_package(CLI11 2.1 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

add_executable(taktline-cli
    AdviseCommand.cpp
    Commands.cpp
    CompareCommand.cpp
    ComparisonReport.cpp
    Console.cpp
    Contenders.cpp
    CoverCommand.cpp
    Flags.cpp
    Interrupt.cpp
    Json.cpp
    JsonReport.cpp
    MethodsCommand.cpp
    PdfReport.cpp
    Request.cpp
    SimulateCommand.cpp
    StaffOptions.cpp
    TableOptions.cpp
    TextReport.cpp
    TextTable.cpp
    UpdateCommand.cpp
    main.cpp
)
target_link_libraries(taktline-cli PRIVATE Taktline::io CLI11::CLI11 nlohmann_json::nlohmann_json)
set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS TAKTLINE_VERSION="${PROJECT_VERSION}")
taktline_compile_by_folder(taktline-cli)
