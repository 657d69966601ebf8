#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"
#include "ui/line/StationTable.h"
#include "ui/sheet/SheetView.h"
#include "ui/stations/StationChart.h"

#include <QAction>
#include <QPushButton>

namespace taktline::ui {

class CopiesAndLoadsTest : public QObject {
    Q_OBJECT

    static void openShirt(Driver& user) {
        user.open(user.write("shirt.yaml", R"(taktline: 2
units: {time: s}
loads: [{id: strain, name: Strain, unit: points}]
tasks:
  - {id: A, time: 20, loads: {strain: 2}}
  - {id: B, time: 75, after: [A], loads: {strain: 5}}
current_line: [{tasks: [A]}, {tasks: [B]}]
studies: [{name: Takt, minimize: [stations], limits: {cycle_time: 30}}]
)"));
    }

    static bool typeInto(const Driver& user, const QString& table, int row, int column, const QString& text) {
        QAbstractItemModel* model = user.find<SheetView>(table)->model();
        return model->setData(model->index(row, column), text);
    }

private slots:
    void oneClickAllowsTheCopiesThatALongTaskNeeds() {
        Driver user;
        openShirt(user);
        user.click("balancePageButton");
        user.solve();
        auto* remedy = user.find<QWidget>("balancePlaceholder")->findChild<QPushButton*>();
        QCOMPARE(remedy->text(), "Allow 3 copies and solve");
        QTest::mouseClick(remedy, Qt::LeftButton);
        user.waitUntil([&] { return !user.document.isSolving(); });
        QCOMPARE(user.textOf("verdict"), "Operators: 4, proven optimal");

        const StationChart* chart = user.find<StationChart>("stationChart");
        QCOMPARE(chart->bars().bars.at(1).copies, 3);
        QCOMPARE(chart->bars().bars.at(1).total, Decimal(25));
        user.type("limit_load:strain", "6");
        user.solve();
        user.click("showAreaLoads");
        QCOMPARE(chart->bars().bars.at(1).total, Decimal(5));
        QCOMPARE(chart->bars().limit, Decimal(6));
    }

    void aCopyAddedByHandChangesTheFiguresAndCanBeUndone() {
        Driver user;
        openShirt(user);
        user.click("linePageButton");
        user.find<StationTable>("stationTable")->chooseStation(2);
        user.find<QAction>("addCopy")->trigger();
        QVERIFY2(user.rowsOf("stationTable").at(1).startsWith("2||37.5|"),
                 qPrintable(user.rowsOf("stationTable").at(1)));
        QVERIFY(user.textsIn("lineFigures").contains("Operators\n3"));
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.document.line().currentLine.at(1).copies, 1);
    }

    void loadsAndOnlyAtRulesAreEditedInTables() {
        Driver user;
        openShirt(user);
        user.click("tasksPageButton");
        QVERIFY(typeInto(user, "loadTable", 1, 0, "weight"));
        const int lastColumn = user.find<SheetView>("taskTable")->model()->columnCount() - 1;
        QVERIFY(typeInto(user, "taskTable", 0, lastColumn, "3"));
        QVERIFY(typeInto(user, "loadTable", 1, 0, "lifted"));
        QCOMPARE(user.document.line().tasks.at(0).loads.at("lifted"), Decimal(3));
        QVERIFY(typeInto(user, "onlyAtTable", 0, 0, "B"));
        QVERIFY(typeInto(user, "onlyAtTable", 0, 1, "2, 4"));
        QCOMPARE(user.document.line().rules.onlyAt, (std::vector<OnlyAtRule>{{"B", {2, 4}}}));
        QVERIFY(user.document.checkedLine() != nullptr);
    }
};

const bool hasCopiesAndLoadsTest = test::registerSuite<CopiesAndLoadsTest>();

} // namespace taktline::ui

#include "CopiesAndLoadsTest.moc"
