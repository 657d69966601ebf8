find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets)

add_executable(taktline WIN32 main.cpp)
target_link_libraries(taktline PRIVATE Taktline::ui)
target_compile_definitions(taktline PRIVATE TAKTLINE_VERSION="${PROJECT_VERSION}")
