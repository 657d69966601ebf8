taktline_add_test(io
    SOURCES
        BenchmarkFileTest.cpp
        ExportTest.cpp
        ImportTest.cpp
        ProjectFileTest.cpp
        RoundTripTest.cpp
        SheetLayoutsTest.cpp
        SheetTimesTest.cpp
        SheetUpdateTest.cpp
        WorkbookFormsTest.cpp
    LIBRARIES Taktline::io
)
qt_add_resources(test-io fixtures PREFIX / FILES every-key.yaml tables/kettle.ods tables/kettle.xls tables/kettle.xlsx)
