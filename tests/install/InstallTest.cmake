# Installs into an empty prefix, uses the programs there, and builds the docs' program against the CMake package.

function(run)
    execute_process(COMMAND ${ARGV} WORKING_DIRECTORY ${WORK} RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)
    if(NOT status EQUAL 0)
        message(FATAL_ERROR "${ARGV} ended with ${status}:\n${output}")
    endif()
    set(output ${output} PARENT_SCOPE)
endfunction()

function(expect pattern)
    if(NOT output MATCHES ${pattern})
        message(FATAL_ERROR "Expected ${pattern} in:\n${output}")
    endif()
endfunction()

file(REMOVE_RECURSE ${WORK})
file(MAKE_DIRECTORY ${WORK})
run(${CMAKE_COMMAND} --install ${BUILD} --prefix ${WORK}/prefix)

set(example ${WORK}/prefix/share/taktline/examples/office-chair.yaml)
run(prefix/bin/taktline-cli solve ${example} --export chair.pdf)
expect("Optimal.*Exported design 1")

run(${CMAKE_COMMAND} -S ${SOURCE}/docs/example -B outside -G ${GENERATOR} -DCMAKE_PREFIX_PATH=${WORK}/prefix
    -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${FLAGS})
run(${CMAKE_COMMAND} --build outside)
run(outside/balance ${example})
expect("2 stations, cycle time [0-9.]+, proven")
