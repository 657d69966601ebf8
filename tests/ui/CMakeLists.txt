find_package(Qt6 6.4 REQUIRED COMPONENTS Charts)

taktline_add_test(ui SOURCES
    BalanceTest.cpp
    CellsAndCrewsTest.cpp
    ChoosingTest.cpp
    CopiesAndLoadsTest.cpp
    Driver.cpp
    EquipmentTest.cpp
    FilesTest.cpp
    GraphTest.cpp
    HammerTest.cpp
    ImportingTest.cpp
    ImprovingTest.cpp
    JourneysTest.cpp
    LineGestures.cpp
    LinePageTest.cpp
    MethodsAndMixTest.cpp
    MorningTest.cpp
    PartsTest.cpp
    PicturesTest.cpp
    ShopFloorTest.cpp
    StoryTest.cpp
    TableTest.cpp
    main.cpp
    LIBRARIES Taktline::ui Qt6::Charts
)
add_dependencies(test-ui taktline)
target_compile_definitions(test-ui PRIVATE
    WINDOW_FROM_TEST="$<PATH:RELATIVE_PATH,$<TARGET_FILE:taktline>,$<TARGET_FILE_DIR:test-ui>>"
)
