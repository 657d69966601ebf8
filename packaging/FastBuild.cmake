option(TAKTLINE_UNITY_BUILD "Compile the sources of a folder as one unit" ON)

# Reading headers and instantiating their templates is most of a build, so each folder does it once.
# Names in unnamed namespaces must therefore differ within a folder.
function(taktline_compile_by_folder target)
    if(NOT TAKTLINE_UNITY_BUILD)
        return()
    endif()
    get_target_property(sources ${target} SOURCES)
    get_target_property(home ${target} SOURCE_DIR)
    list(FILTER sources INCLUDE REGEX "[.]cpp$")
    foreach(source IN LISTS sources)
        cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY ${home} NORMALIZE)
        cmake_path(IS_PREFIX PROJECT_BINARY_DIR ${source} isGenerated)
        if(NOT isGenerated)
            cmake_path(GET source PARENT_PATH folder)
            cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
            string(MAKE_C_IDENTIFIER ${folder} group)
            set_source_files_properties(${source} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${group})
        endif()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    # g++ takes an included source for a header, in which an unnamed namespace would be a mistake.
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
endfunction()

# A sanitizer checks every call that is not inlined, which makes searches and oracles too slow to test.
function(taktline_optimise_under_sanitizers target)
    if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=(address|thread)")
        target_compile_options(${target} PRIVATE -O2)
    endif()
endfunction()
