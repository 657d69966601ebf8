#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"
#include "tests/ui/LineGestures.h"
#include "ui/common/Text.h"
#include "ui/compare/Shortlist.h"
#include "ui/front/FrontPlot.h"
#include "ui/line/LineChart.h"
#include "ui/line/StationTable.h"

#include <QApplication>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace taktline::ui {

class LinePageTest : public QObject {
    Q_OBJECT

    static void workOnThreeStations(Driver& user) {
        user.open(user.write("lamp.yaml", smallLine()));
        user.solve();
        user.clickPoint(3, 4);
        user.click("workOnDesignButton");
    }

    static void openPlant(Driver& user) {
        user.open(user.write("plant.yaml", R"(taktline: 1
tasks:
  - {id: A, time: 10}
  - {id: B, time: 10, after: [A], equipment: [press]}
  - {id: C, time: 10, after: [A]}
  - {id: D, time: 10, after: [B, C]}
equipment: [{id: press, cost: 900}]
current_line: [{name: OP10, tasks: [A, B, C]}, {name: OP20, tasks: [D]}]
)"));
        user.click("linePageButton");
    }

    static void choose(const Driver& user, const QString& action) { user.find<QAction>(action)->trigger(); }

private slots:
    void dragsPreviewsAndUndoes() {
        Driver user;
        workOnThreeStations(user);
        QCOMPARE(user.window.currentPage(), PageId::Line);
        QCOMPARE(stationsShown(user), "A B | C D | E F");

        const auto letGo = carryTask(user, "C", 1);
        const TaskDrag drag = user.find<LineChart>("lineChart")->drag().value();
        QVERIFY(drag.fits[0].fit == Fit::Allowed && drag.fits[2].fit == Fit::BreaksRule);
        QCOMPARE(drag.preview.join(u'\n').replace(QChar::Nbsp, u' '),
                 "C · Spring\nStation 2: 40 → 20 s,  4 → 2 m\nStation 1: 40 → 60 s,  4 → 6 m");
        letGo();
        QCOMPARE(user.find<StationTable>("stationTable")->chosenStation(), 1);
        QCOMPARE(stationsShown(user), "A B C | D | E F");
        QVERIFY(user.textsIn("lineFigures").startsWith("Stations\n3\nCycle time\n60 s\nFloor space\n6 m"));
        QCOMPARE(user.textOf("lineVerdict"), "Keeps every limit and rule");
        QCOMPARE(user.document.selectedTask(), "C");

        const auto letGoAgain = carryTask(user, "C", 3);
        user.press(Qt::Key_Escape);
        letGoAgain();
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(stationsShown(user), "A B | C D | E F");
    }

    void marksABrokenRuleHereAndOnTheFront() {
        Driver user;
        workOnThreeStations(user);
        dragTask(user, "A", 2);
        QCOMPARE(stationsShown(user), "B | C D A | E F");
        QCOMPARE(user.find<QListWidget>("lineFaults")->item(0)->text(),
                 "Task B comes before its predecessor A.\nB · Arm,  A · Base");
        QCOMPARE(user.find<LineChart>("lineChart")->bars().faultyTasks, (std::set<TaskIndex>{0, 1}));
        const FrontScene& scene = user.find<FrontPlot>("frontPlot")->scene();
        QCOMPARE(scene.landmarks.at(0).label, "Draft (breaks a limit or rule)");
        QCOMPARE(scene.landmarks.at(0).at, QPointF(3, 7));

        user.press(Qt::Key_Delete);
        QCOMPARE(user.textOf("trayHeading"), "1 task has no station");
        QVERIFY(scene.landmarks.empty());
        dragTask(user, "A", 1);
        QCOMPARE(stationsShown(user), "A B | C D | E F");
        QVERIFY(scene.landmarks.at(0).feasible);
    }

    void fillsAnEmptyLine() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.click("linePageButton");
        QTest::mouseClick(user.find<QWidget>("linePlaceholder")->findChild<QPushButton*>(), Qt::LeftButton);
        QCOMPARE(stationsShown(user), "|");
        dragTask(user, "B", 2);
        clickTask(user, "A");
        for (int left = 5; left > 0; --left)
            user.press(Qt::Key_Return);
        QCOMPARE(stationsShown(user), "A | B C D | E F");
        QVERIFY(!user.find<QWidget>("taskTray")->isVisible());

        user.document.edit(
            "", [](Project& project) { project.line.tasks.back() = {.id = "G", .time = Decimal(5)}; });
        QCOMPARE(user.textOf("trayHeading"), "1 task has no station");
        QVERIFY(user.textOf("lineNotice").endsWith("does not have them: F."));
    }

    void movesByKeysAndMenuAndEditsStations() {
        Driver user;
        openPlant(user);
        dragTask(user, "C", 1, 0.02);
        QCOMPARE(stationsShown(user), "A C B | D");
        user.press(Qt::Key_Up, Qt::ControlModifier);
        QCOMPARE(stationsShown(user), "A B C | D");
        user.press(Qt::Key_Right, Qt::ControlModifier);
        QCOMPARE(stationsShown(user), "A B | C D");

        clickTask(user, "D");
        user.press(Qt::Key_Insert);
        QCOMPARE(stationsShown(user), "A B | | C D");
        user.press(Qt::Key_F2);
        QTest::keyClicks(user.window.focusWidget(), "OP15");
        user.press(Qt::Key_Return);
        QTRY_COMPARE(user.document.line().currentLine[1].name, "OP15");

        clickTask(user, "C");
        QContextMenuEvent request(QContextMenuEvent::Keyboard, {}, {});
        QApplication::sendEvent(user.find<LineChart>("lineChart"), &request);
        for (const Qt::Key key : {Qt::Key_M, Qt::Key_Down, Qt::Key_Return}) {
            QVERIFY(QApplication::activePopupWidget());
            QTest::keyClick(QApplication::activePopupWidget(), key);
        }
        QCOMPARE(stationsShown(user), "A B | C | D");
        user.find<StationTable>("stationTable")->chooseStation(2);
        user.press(Qt::Key_Delete, Qt::ControlModifier);
        QCOMPARE(stationsShown(user), "A B | D");
        QCOMPARE(user.textOf("trayHeading"), "1 task has no station");
    }

    void solvesAroundPins() {
        Driver user;
        workOnThreeStations(user);
        dragTask(user, "B", 2);
        dragTask(user, "A", 2);
        clickTask(user, "B");
        user.press(Qt::Key_P);
        QCOMPARE(user.document.line().rules.stations, (std::vector<StationRule>{{"B", 2, 2}}));
        user.click("solveAgainButton");
        user.waitUntil([&] { return !user.document.isSolving(); });
        QVERIFY(stationsShown(user).startsWith("A | B C"));
        QCOMPARE(user.textOf("lineVerdict"), "Keeps every limit and rule");
        QVERIFY(user.textOf("lineReport").contains("given a takt of 60 s. Keep 1 pin."));
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(stationsShown(user), "| A B C D | E F");

        clickTask(user, "D");
        user.press(Qt::Key_P);
        clickTask(user, "A");
        user.press(Qt::Key_P);
        user.click("solveAgainButton");
        user.waitUntil([&] { return !user.document.isSolving(); });
        QVERIFY(user.textOf("lineReport").startsWith("No design can meet these limits"));
        user.click("clearPinsButton");
        QVERIFY(user.document.line().rules.stations.empty());
    }

    void becomesTheCurrentLineWithoutInventingEquipment() {
        Driver user;
        openPlant(user);
        choose(user, "duplicateDesign");
        dragTask(user, "B", 2);
        user.willReply(QMessageBox::No);
        user.click("makeCurrentLineButton");
        QVERIFY(user.messages.back().contains("Station 2: press"));
        QCOMPARE(user.document.checkedLine()->unitsInstalled(1).size(), 1U);
        QCOMPARE(user.document.checkedLine()->unitsInstalled(2).size(), 0U);
        QCOMPARE(stationsShown(user), "A C | B D");
        QCOMPARE(user.find<StationTable>("stationTable")->item(1, StationTable::ToBuy)->text(), "press");
        QCOMPARE(user.document.project().designs.back().name, "Previous line");
    }

    void offersFloorSpaceOnlyOverTheStationChart() {
        Driver user;
        user.open(user.write("lamp.yaml",
                             smallLine() + "current_line: [{tasks: [A, B, C]}, {tasks: [D, E, F]}]\n"));
        user.click("linePageButton");
        const auto* area = user.find<QWidget>("lineShowArea");
        QVERIFY(area->isVisible());
        user.click("lineTodayButton");
        QVERIFY(!area->isVisible());
        user.click("lineStationsButton");
        QVERIFY(area->isVisible());
    }

    void aNamelessDesignGoesByItsPlace() {
        Driver user;
        // The design has parallel work and the study has not, so solving adds a design.
        user.open(user.write("lamp.yaml", smallLine() +
                                              "designs: [{shortlisted: true, work: parallel, stations: "
                                              "[{tasks: [A, B, C]}, {tasks: [D, E, F]}]}]\n"));
        QCOMPARE(shortlistOf(user.document).at(0).name, "Design 1");
        user.click("linePageButton");
        user.click("solveAgainButton");
        user.waitUntil([&] { return !user.document.isSolving(); });
        QCOMPARE(user.document.project().designs.back().name, "Design 1, solved");
    }

    void keepsNamesAndExports() {
        Driver user;
        workOnThreeStations(user);
        const auto designs = [&] { return user.document.project().designs; };
        user.willType("<b>Plan</b>");
        choose(user, "renameDesign");
        user.willType(user.pathOf("plan"));
        user.press(Qt::Key_E, Qt::ControlModifier);
        const auto sheets = test::readWorkbook(filePath(user.pathOf("plan.xlsx")));
        QCOMPARE(sheets["Summary"].beside("Proven").text, "no: a better design may exist");

        user.click("balancePageButton");
        user.clickPoint(2, 6);
        user.click("addToShortlistButton");
        QVERIFY(!user.find<QWidget>("addToShortlistButton")->isEnabled());
        QCOMPARE(designs().at(1).name, "2 stations, 6 m");
        user.click("linePageButton");
        user.click("shortlisted");
        QVERIFY(!designs().at(1).shortlisted);
        choose(user, "deleteDesign");
        QCOMPARE(designs().size(), 1U);
        QCOMPARE(designs().at(0).name, "<b>Plan</b>");
        dragTask(user, "C", 1);
        user.press(Qt::Key_S, Qt::ControlModifier);
        user.open(user.pathOf("lamp.yaml"));
        user.click("linePageButton");
        QCOMPARE(stationsShown(user), "A B C | D | E F");
    }
};

const bool linePageRegistered = test::registerSuite<LinePageTest>();

} // namespace taktline::ui

#include "LinePageTest.moc"
