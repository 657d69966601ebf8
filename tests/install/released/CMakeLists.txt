cmake_minimum_required(VERSION 3.25)
project(Released LANGUAGES CXX)

find_package(Taktline 1.0 REQUIRED)

file(STRINGS ../../../packaging/released-headers.txt headers)
list(TRANSFORM headers REPLACE ".+" "#include <\\0>\n")
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/EveryHeader.cpp ${headers})
add_executable(released main.cpp ${CMAKE_CURRENT_BINARY_DIR}/EveryHeader.cpp)
target_link_libraries(released PRIVATE Taktline::io)
