taktline_add_test(io
    SOURCES
        BenchmarkFileTest.cpp
        ExportTest.cpp
        ProjectFileTest.cpp
    LIBRARIES Taktline::io
)
qt_add_resources(test-io fixtures PREFIX / FILES every-key.yaml)
