taktline_add_test(saving
    SOURCES
        ../ui/Driver.cpp
        KeptFrontTest.cpp
        RandomProject.cpp
        RandomWorkTest.cpp
        SafetyTest.cpp
        main.cpp
    LIBRARIES Taktline::ui
)
