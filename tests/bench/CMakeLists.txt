find_package(CLI11 2.1 REQUIRED)

add_executable(taktline-bench Bench.cpp)
target_link_libraries(taktline-bench PRIVATE Taktline::io CLI11::CLI11)
