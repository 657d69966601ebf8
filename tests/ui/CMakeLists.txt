taktline_add_test(ui
    SOURCES BalanceTest.cpp Driver.cpp FilesTest.cpp PartsTest.cpp TableTest.cpp main.cpp
    LIBRARIES Taktline::ui
)
get_target_property(mocOptions taktline-ui AUTOMOC_MOC_OPTIONS)
set_target_properties(test-ui PROPERTIES AUTOMOC_MOC_OPTIONS "${mocOptions}")
target_sources(test-ui PRIVATE GraphTest.cpp)
target_sources(test-ui PRIVATE LineGestures.cpp LinePageTest.cpp)
target_sources(test-ui PRIVATE StoryTest.cpp)
