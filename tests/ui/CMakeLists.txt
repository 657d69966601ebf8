taktline_add_test(ui SOURCES
    BalanceTest.cpp
    ChoosingTest.cpp
    Driver.cpp
    EquipmentTest.cpp
    FilesTest.cpp
    GraphTest.cpp
    HammerTest.cpp
    ImportingTest.cpp
    LineGestures.cpp
    LinePageTest.cpp
    MethodsAndMixTest.cpp
    PartsTest.cpp
    StoryTest.cpp
    TableTest.cpp
    main.cpp
    LIBRARIES Taktline::ui
)
target_precompile_headers(test-ui PRIVATE
    <QApplication> <QDialog> <QLineEdit> <QMainWindow> <QMessageBox> <QTableView> <QTest> <QUndoStack>
    <filesystem> <functional> <map> <thread> <unordered_map>
)
