# Every build compiles the targets, so that they cannot rot. The preset "fuzz" links them to libFuzzer.
if(TAKTLINE_FUZZ)
    add_executable(taktline-fuzz Fuzz.cpp ../support/Zip.cpp)
    target_link_options(taktline-fuzz PRIVATE -fsanitize=fuzzer)
else()
    add_library(taktline-fuzz OBJECT Fuzz.cpp)
endif()
target_link_libraries(taktline-fuzz PRIVATE Taktline::io)
