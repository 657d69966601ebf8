add_library(taktline-core STATIC)
add_library(Taktline::core ALIAS taktline-core)
target_include_directories(taktline-core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(taktline-core PUBLIC cxx_std_20)
target_link_libraries(taktline-core PUBLIC Threads::Threads)

add_subdirectory(model)
add_subdirectory(front)
add_subdirectory(run)
