#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"
#include "tests/ui/Driver.h"
#include "tests/ui/Shots.h"
#include "ui/common/Text.h"
#include "ui/line/Workbench.h"
#include "ui/report/Report.h"
#include "ui/stations/StationChart.h"

#include <QAction>
#include <QDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>

namespace taktline::ui {

class ShopFloorTest : public QObject {
    Q_OBJECT

    /// A chain of 1,000 tasks on 80 stations, and one more that is down.
    static QByteArray longLine() {
        QByteArray text = "taktline: 1\nunits: {time: s}\ntasks:\n";
        for (int task = 0; task < 1000; ++task)
            text += QString("- {id: T%1, name: Fit part %2, time: %3}\n")
                        .arg(task)
                        .arg(task + 5000)
                        .arg(3 + task * 7 % 11)
                        .toUtf8();
        text += "current_line:\n";
        for (int station = 0; station < 80; ++station) {
            text += station == 9 ? "- {down: true, tasks: []}\n- tasks: [" : "- tasks: [";
            for (int task = station * 25 / 2; task < (station + 1) * 25 / 2; ++task)
                text += 'T' + QByteArray::number(task) + ',';
            text.back() = ']';
            text += '\n';
        }
        return text;
    }

private slots:
    void noFieldMovesAsTheQuestionGrows() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        const auto placeOf = [&] {
            QTest::qWait(20);
            return user.find<QWidget>("limit_area")->mapTo(&user.window, QPoint());
        };
        const QPoint before = placeOf();
        const int height = user.find<QWidget>("question")->height();
        user.type("limit_stations", "1234");
        user.type("limit_area", "123.25");
        QCOMPARE(placeOf(), before);
        QVERIFY(user.find<QWidget>("question")->height() > height);
    }

    void aLongChartZoomsScrollsAndFindsATask() {
        Driver user;
        user.open(user.write("long.yaml", longLine()));
        user.click("linePageButton");
        const QList<StationChart*> charts = user.window.findChildren<StationChart*>();
        StationChart* chart = *std::ranges::find_if(charts, &QWidget::isVisible);
        shoot(user.window, "TAKTLINE_JOURNEYS", "long");
        const auto press = [&](const char* name) {
            QTest::mouseClick(chart->findChild<QWidget*>(name), Qt::LeftButton);
        };
        QVERIFY(chart->stationLayout().overflow() > 0);
        press("chartOverview");
        QVERIFY(chart->stationLayout().visibleBars().first > 10);
        press("chart-fit");
        QCOMPARE(chart->horizontalScrollBar()->maximum(), 0);
        shoot(user.window, "TAKTLINE_JOURNEYS", "long-fit");
        for (int step = 0; step < 6; ++step)
            press("chart-in");
        QTest::keyClicks(chart->findChild<QLineEdit*>("findInChart"), "part 5990");
        QCOMPARE(user.document.selectedTask(), "T990");
        QCOMPARE(chart->stationLayout().visibleBars().second, 81);
        shoot(user.window, "TAKTLINE_JOURNEYS", "long-found");
    }

    void aPinnedStationKeepsItsTasksWhileTheRestIsSolved() {
        Driver user;
        user.open(
            user.write("lamp.yaml",
                       smallLine() + "current_line: [{tasks: [A]}, {tasks: [B, C]}, {tasks: [D, E, F]}]\n"));
        user.click("linePageButton");
        user.document.selectTask("B");
        user.click("pinStationButton");
        const std::vector<StationRule> pins{{"B", 2, 2}, {"C", 2, 2}};
        QVERIFY(user.document.line().rules.stations == pins);
        user.click("solveAgainButton");
        user.waitUntil([&] { return !user.document.isSolving(); });
        const TaskGroup& kept = user.document.project().designs.at(0).stations.at(1).tasks;
        QVERIFY(std::ranges::count(kept, "B") == 1 && std::ranges::count(kept, "C") == 1);
        user.find<Workbench>({})->choose(currentLineSlot);
        user.document.selectTask("C");
        user.click("pinStationButton");
        QVERIFY(user.document.line().rules.stations.empty());
    }

    void theReportFollowsItsLayout() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.solve();
        const QString path = user.pathOf("stations.pdf");
        const auto pagesWith = [&](const ReportLayout& layout) {
            writeReport({.title = "Lamp",
                         .project = user.document.project(),
                         .answer = *user.document.answer(),
                         .layout = layout},
                        path);
            return Driver::pagesOf(path);
        };
        QCOMPARE(pagesWith({.paper = Paper::A4, .hasSummary = false, .hasDetails = false}).size(), 1);
        QVERIFY(Driver::outputOf("pdfinfo", {path}).contains("(A4)"));
        const QStringList pages = pagesWith({Paper::Letter, "<b>7", false, false, true, false});
        QCOMPARE(pages.size(), 3);
        QCOMPARE(pages.filter("Revision <b>7").size(), 3);
        QVERIFY(Driver::outputOf("pdfinfo", {path}).contains("(letter)"));
        QCOMPARE(pagesWith({.hasDetails = false, .hasInstructions = false}).size(), 1);
    }

    void aFailedExportOffersAnotherFileWhichHasTheInstructions() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.solve();
        user.willType(user.pathOf("absent/lamp.xlsx"));
        user.willWorkIn([](QDialog& dialog) { dialog.findChild<QPushButton*>("nextStep")->click(); });
        user.willType(user.pathOf("free.xlsx"));
        user.click("exportButton");
        const auto book = test::readWorkbook(filePath(user.pathOf("free.xlsx")));
        QVERIFY(book["Summary"].beside("How sure it is").text.startsWith("Proven optimal"));
        const test::WorkbookSheet sheet = book["Instructions"];
        QCOMPARE(sheet.cell(0, 0).text, "Station 1");
        QCOMPARE(sheet.texts(3).mid(1, 4), QStringList({"A", "Base", "0", "20"}));
        QCOMPARE(sheet.cell(3, 4).kind, test::WorkbookCell::Kind::Formula);
    }
};

const bool hasShopFloorTest = test::registerSuite<ShopFloorTest>();

} // namespace taktline::ui

#include "ShopFloorTest.moc"
