include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(yaml-cpp)
find_dependency(EXPAT)
find_dependency(Iconv)

include(${CMAKE_CURRENT_LIST_DIR}/TaktlineTargets.cmake)
