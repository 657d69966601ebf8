#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"
#include "tests/ui/Driver.h"
#include "ui/common/Text.h"
#include "ui/stations/DiagramView.h"
#include "ui/stations/StationChart.h"

#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>

namespace taktline::ui {

class EquipmentTest : public QObject {
    Q_OBJECT

    /// With OP20 down, B needs a new press wherever it goes, unless it joins C in OP30, which has one.
    static void openPlant(Driver& user) {
        user.open(user.write("plant.yaml", R"(taktline: 1
units: {time: s, money: EUR}
tasks:
  - {id: A, time: 10}
  - {id: B, name: Press pin, time: 20, after: [A], equipment: [press]}
  - {id: C, time: 30, after: [B], equipment: [press]}
equipment: [{id: press, name: Bench press, cost: 900}]
current_line: [{name: OP10, tasks: [A]}, {name: OP20, tasks: [B]}, {name: OP30, tasks: [C]}]
)"));
        user.click("linePageButton");
    }

    static void toggleStation(const Driver& user, int row) {
        auto* stations = user.find<QListWidget>("downStations");
        stations->setCurrentRow(row);
        QTest::keyClick(stations, Qt::Key_Space);
    }

private slots:
    void recoversFromABreakdown() {
        Driver user;
        openPlant(user);
        QString complaint;
        user.willWorkIn([&](QDialog&) {
            for (const int row : {0, 1, 2})
                toggleStation(user, row);
            complaint =
                user.find<QPushButton>("solveRecovery")->isEnabled() ? "" : user.textOf("recoveryComplaint");
            toggleStation(user, 0);
            toggleStation(user, 2);
            user.click("solveRecovery");
        });
        user.click("recoverButton");
        QVERIFY(complaint.startsWith("Every station of the current line is down"));
        user.waitUntil([&] { return !user.document.isSolving(); });
        QCOMPARE(user.window.currentPage(), PageId::Balance);
        QCOMPARE(user.textOf("verdict"), "2 designs, all proven optimal");

        user.clickPoint(50, 0);
        QCOMPARE(user.rowsOf("designMoves"), QStringList{"B · Press pin|2 · OP20|3 · OP30"});
        QCOMPARE(user.rowsOf("designPurchases"), QStringList());
        user.clickPoint(30, 900);
        QVERIFY(user.find<StationChart>("stationChart")->bars().bars[1].down);
        user.click("designPurchasesButton");
        QVERIFY(user.find<QWidget>("designPurchases")->isVisible());
        QCOMPARE(user.rowsOf("designPurchases"), QStringList{"1 · OP10|Whole station|Bench press|900"});
        QCOMPARE(user.find<StationChart>("stationChart")->bars().movedTasks, std::set{1});
        user.click("designTodayButton");
        QVERIFY(user.rowsOf("designTodayTable").contains("Stations|3|2|-1"));
        QVERIFY(user.textsIn("designToday").contains("Station 2 is down."));

        user.willType(user.pathOf("plan.xlsx"));
        user.click("exportButton");
        const auto sheets = test::readWorkbook(filePath(user.pathOf("plan.xlsx")));
        QCOMPARE(sheets["Moves"].texts(1), (QStringList{"B", "Press pin", "20", "2", "OP20", "1", "OP10"}));
        QCOMPARE(sheets["Purchases"].texts(1),
                 (QStringList{"1", "OP10", "whole station", "press", "Bench press", "900"}));
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!user.document.line().currentLine[1].down);
    }

    void linksTheTasksOfAConflict() {
        Driver user;
        user.open(user.write("pins.yaml", R"(taktline: 1
tasks: [{id: "<b>", time: 1}, {id: "2", time: 1, after: ["<b>"]}]
rules: {stations: {"<b>": [3, 3], "2": [2, 2]}}
)"));
        user.solve();
        auto* details = user.find<QWidget>("balancePlaceholder")->findChild<QLabel*>("placeholderDetails");
        QVERIFY2(details->text().contains(">&lt;b&gt;</a> is pinned to station 3."),
                 qPrintable(details->text()));
        QVERIFY(details->text().contains(">2</a> is pinned to station 2."));
        details->setFocus();
        QTest::keyClick(details, Qt::Key_Tab);
        QTest::keyClick(details, Qt::Key_Return);
        QCOMPARE(user.window.currentPage(), PageId::Tasks);
        QCOMPARE(user.document.selectedTask(), "2");
    }

    void rebalancesOntoAnAddedStation() {
        Driver user;
        openPlant(user);
        user.document.edit("new task", [](Project& project) {
            project.line.tasks.push_back({.id = "D", .time = Decimal(25), .after = {"C"}});
        });
        user.willWorkIn([&](QDialog&) {
            QTest::keyClick(user.find<QSpinBox>("extraStations"), Qt::Key_Up);
            QTest::keyClicks(user.find<QLineEdit>("recoveryTakt"), "30");
            user.click("solveRecovery");
        });
        user.click("recoverButton");
        user.waitUntil([&] { return !user.document.isSolving(); });
        QCOMPARE(user.document.answer()->chosen()->values.equipmentCost, Decimal());
        QVERIFY(user.rowsOf("designMoves").contains("D|New|4"));
    }

    void teamsWorkInParallel() {
        Driver user;
        user.open(user.write("wing.yaml", R"(taktline: 1
tasks:
  - {id: L, time: 6, position: left, equipment: [jig]}
  - {id: R, time: 5, position: right, equipment: [jig]}
  - {id: S, time: 4, after: [L, R], position: left, equipment: [drill]}
equipment: [{id: jig, cost: 70, movable: false}, {id: drill, cost: 10}]
studies: [{name: Teams, minimize: [stations, equipment_cost], limits: {cycle_time: 10}}]
)"));
        user.click("parallelWork");
        user.click("minimize_imbalance");
        user.solve();
        QCOMPARE(user.textOf("verdict"), "1 design, proven optimal");
        QCOMPARE(user.document.answer()->chosen()->values.stations, 1);

        auto* gantt = user.find<DiagramView>("designGantt");
        QVERIFY(gantt->isVisible());
        const std::vector<LaneBox>& lanes = gantt->diagram()->lanes();
        QCOMPARE(lanes.at(0).tasks.at(0).rect.left(), lanes.at(1).tasks.at(0).rect.left());
        QVERIFY(lanes[0].rect.top() != lanes[1].rect.top());
        QTest::mouseClick(gantt->viewport(), Qt::LeftButton, {},
                          lanes[0].tasks.at(1).rect.center().toPoint());
        QCOMPARE(user.document.selectedTask(), "S");
        QCOMPARE(user.rowsOf("designPurchases"),
                 (QStringList{"1|Whole station|drill|10", "1|left|jig|70", "1|right|jig|70"}));

        user.willType(user.pathOf("wing.xlsx"));
        user.click("exportButton");
        const auto sheets = test::readWorkbook(filePath(user.pathOf("wing.xlsx")));
        const QStringList lane = sheets["Gantt"].texts(1);
        QCOMPARE((QStringList{lane.value(0), lane.value(1), lane.value(7)}), (QStringList{"left", "L", "S"}));
        QCOMPARE(sheets["Purchases"].texts(3).mid(0, 3), (QStringList{"1", "right", "jig"}));
    }
};

const bool equipmentRegistered = test::registerSuite<EquipmentTest>();

} // namespace taktline::ui

#include "EquipmentTest.moc"
