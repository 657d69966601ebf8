find_path(LIBZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(LIBZIP_LIBRARY zip REQUIRED)

# Main.cpp must stay an object of its own, which the linker leaves out where a test has its own main().
set_source_files_properties(Main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_library(taktline-test-support STATIC
    Main.cpp
    Scratch.cpp
    Suite.cpp
    Workbook.cpp
    Zip.cpp
)
target_include_directories(taktline-test-support SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIR})
target_link_libraries(taktline-test-support PUBLIC Taktline::core Qt6::Test PRIVATE ${LIBZIP_LIBRARY})
taktline_compile_by_folder(taktline-test-support)
