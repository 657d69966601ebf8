find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport Charts)
find_package(QCustomPlotQt6 REQUIRED)

add_library(taktline-ui STATIC)
add_library(Taktline::ui ALIAS taktline-ui)
# The moc of Qt 6.4 cannot parse libstdc++'s <concepts>, so it is told that it has read it already.
set_target_properties(taktline-ui PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
target_link_libraries(taktline-ui
    PUBLIC Taktline::core Taktline::io Qt6::Widgets
    PRIVATE Qt6::Charts Qt6::PrintSupport Qt6::Svg QCustomPlotQt6::QCustomPlotQt6
)
target_compile_definitions(taktline-ui PRIVATE QCUSTOMPLOT_USE_LIBRARY)
target_precompile_headers(taktline-ui PRIVATE
    <QAbstractItemModel> <QAction> <QApplication> <QBoxLayout> <QComboBox> <QFileDialog> <QHeaderView> <QLabel>
    <QLineEdit> <QMenu> <QPainter> <QPushButton> <QTableView> <QTimer> <QUndoStack> <QtEvents>
    <algorithm> <filesystem> <functional> <map> <memory> <span> <thread> <unordered_map>
)

add_subdirectory(common)
add_subdirectory(document)
add_subdirectory(front)
add_subdirectory(graph)
add_subdirectory(import)
add_subdirectory(stations)
add_subdirectory(sheet)
add_subdirectory(shell)
add_subdirectory(start)
add_subdirectory(tasks)
add_subdirectory(prefer)
add_subdirectory(report)
add_subdirectory(improve)
add_subdirectory(compare)
add_subdirectory(balance)
add_subdirectory(line)
taktline_compile_by_folder(taktline-ui)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB bundled CONFIGURE_DEPENDS ${resources}/*.qss ${resources}/icons/*.svg ${resources}/examples/*.yaml)
qt_add_resources(taktline-ui taktline PREFIX / BASE ${resources} FILES ${bundled})
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(taktline-ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
