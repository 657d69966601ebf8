find_package(CLI11 2.1 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

add_executable(taktline-cli
    Commands.cpp
    Console.cpp
    Interrupt.cpp
    JsonReport.cpp
    PdfReport.cpp
    Request.cpp
    TextReport.cpp
    main.cpp
)
target_link_libraries(taktline-cli PRIVATE Taktline::io CLI11::CLI11 nlohmann_json::nlohmann_json)
set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS TAKTLINE_VERSION="${PROJECT_VERSION}")
if(LINUX AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # Loading the shared C++ runtime takes as long as solving a small line.
    target_link_options(taktline-cli PRIVATE -static-libstdc++ -static-libgcc)
endif()
