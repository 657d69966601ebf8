cmake_minimum_required(VERSION 3.25)
project(Taktline VERSION 1.0.0 DESCRIPTION "Assembly line balancing" LANGUAGES CXX)

option(TAKTLINE_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)
option(TAKTLINE_FUZZ "Link the fuzz targets to libFuzzer; see the preset" OFF)
option(TAKTLINE_CORE_ONLY "Build only the library that needs no other; see the preset mingw" OFF)
option(BUILD_TESTING "Build the tests and the benchmark" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# The moc needs no library to be built first.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${TAKTLINE_WARNINGS_AS_ERRORS})

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # The base directory lets every clone share one cache.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    # Designated initialisers leave out the members that keep their defaults.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
endif()

find_package(Threads REQUIRED)
include(packaging/FastBuild.cmake)

add_subdirectory(core)
if(TAKTLINE_CORE_ONLY)
    return()
endif()
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(packaging)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
