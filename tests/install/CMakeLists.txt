# Puts the docs' program and the released one before the compiler's warnings and the linter too.
add_library(taktline-docs-example OBJECT ${PROJECT_SOURCE_DIR}/docs/example/main.cpp)
target_link_libraries(taktline-docs-example PRIVATE Taktline::io)

add_library(taktline-released-program OBJECT released/main.cpp)
target_link_libraries(taktline-released-program PRIVATE Taktline::io)
target_compile_options(taktline-released-program PRIVATE $<IF:$<CXX_COMPILER_ID:MSVC>,/wd4996,-Wno-deprecated-declarations>)

add_test(NAME install COMMAND ${CMAKE_COMMAND}
    -DSOURCE=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR} -DWORK=${CMAKE_CURRENT_BINARY_DIR}/work
    -DGENERATOR=${CMAKE_GENERATOR} -DCOMPILER=${CMAKE_CXX_COMPILER} -DFLAGS=${CMAKE_CXX_FLAGS}
    -P ${CMAKE_CURRENT_SOURCE_DIR}/InstallTest.cmake
)
