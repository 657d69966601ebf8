cmake_minimum_required(VERSION 3.25)
project(Balance LANGUAGES CXX)

find_package(Taktline 1.0 REQUIRED)
add_executable(balance main.cpp)
target_link_libraries(balance PRIVATE Taktline::io)
