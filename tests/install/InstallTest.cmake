# Installs into an empty prefix, uses the programs there, and builds two programs against the CMake package.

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

function(build_outside source folder)
    run(${CMAKE_COMMAND} -S ${SOURCE}/${source} -B ${folder} -G ${GENERATOR} -DCMAKE_PREFIX_PATH=${WORK}/prefix
        -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${FLAGS})
    run(${CMAKE_COMMAND} --build ${folder})
endfunction()

build_outside(docs/example outside)
run(outside/balance ${example})
expect("2 stations, cycle time [0-9.]+, proven")

build_outside(tests/install/released released)
run(released/released)
expect("^optimal 1@80 2@50 3@30 weights 21 text taktline: 1 fits 5 11 costs 500000 500000 1000000 0")

foreach(internal present system engine/sat engine/rebalance engine/conflict engine/copies engine/cell
        engine/crews engine/staff engine/stages deprecated)
    if(EXISTS ${WORK}/prefix/include/taktline/core/${internal})
        message(FATAL_ERROR "core/${internal} is internal, but a released header includes it.")
    endif()
endforeach()
