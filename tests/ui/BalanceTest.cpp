#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"
#include "tests/ui/Driver.h"
#include "ui/common/Text.h"
#include "ui/front/FrontPlot.h"
#include "ui/stations/StationChart.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMessageBox>
#include <QTableView>

namespace taktline::ui {

class BalanceTest : public QObject {
    Q_OBJECT

    static int chosenStations(const Driver& user) {
        return user.document.answer()->chosen()->values.stations;
    }

    static void startHardRun(Driver& user) {
        user.open(user.write("hard.yaml", hardLine()));
        user.document.setRunOptions({.timeLimit = std::chrono::hours(1), .threads = 1});
        user.click("solveButton");
        user.waitUntil([&] { return user.document.answer()->result.front.size() > 1; });
        QVERIFY(user.document.isSolving());
    }

private slots:
    void opensSolvesPicksAndExports() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        QCOMPARE(user.window.currentPage(), PageId::Balance);
        QCOMPARE(user.textOf("question"),
                 "Find the best trade-offs between stations and floor space, given a takt of 60 s.");
        user.solve();
        QCOMPARE(user.textOf("verdict"), "3 designs, all proven optimal");

        user.clickPoint(2, 6);
        QCOMPARE(user.find<StationChart>("stationChart")->bars().bars.size(), 2U);
        QVERIFY(user.textsIn("keyFigures")
                    .startsWith(
                        "Stations\n2\nCycle time\n60 s\nFloor space\n6 m\nUnits an "
                        "hour\n60\nEfficiency at takt\n99.6 %\n99.6 % at longest\nIdle time at takt\n0.5 s"));

        user.willType(user.pathOf("lamp 4.5 m"));
        user.click("exportButton");
        const auto sheets = test::readWorkbook(filePath(user.pathOf("lamp 4.5 m.xlsx")));
        QCOMPARE(sheets["Assignments"].texts(5).mid(0, 6),
                 (QStringList{"2", "2", "E", "Socket", "9.5", "1"}));
        QCOMPARE(sheets["Stations"].texts(2).mid(0, 3), (QStringList{"2", "3", "59.5"}));

        user.willType(user.pathOf("lamp.csv"));
        user.press(Qt::Key_E, Qt::ControlModifier);
        QFile csv(user.pathOf("lamp.csv"));
        QVERIFY(csv.open(QIODevice::ReadOnly));
        QVERIFY(csv.readAll().contains("2,2,E,Socket,9.5,1"));
    }

    void plotAndTableShareTheChoice() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.solve();
        auto* table = user.find<QTableView>("frontTable");
        user.clickPoint(2, 6);
        user.press(Qt::Key_Right);
        QCOMPARE(chosenStations(user), 3);
        user.press(Qt::Key_End);
        QCOMPARE(chosenStations(user), 4);
        QCOMPARE(table->currentIndex().row(), 2);

        QHeaderView* header = table->horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(1) + 20, 8});
        QCOMPARE(table->currentIndex().row(), 0);
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(2, 0)).center());
        QTRY_COMPARE(chosenStations(user), 2);
        QCOMPARE(user.find<FrontPlot>("frontPlot")->scene().chosen, 0);
    }

    void aTaskPickedInTheChartIsSelectedInTheTable() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.solve();
        user.clickPoint(2, 6);
        auto* chart = user.find<StationChart>("stationChart");
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {},
                          chart->stationLayout().segments(1)[0].center().toPoint());
        QCOMPARE(user.document.selectedTask(), "D");
        QTest::keyClick(chart, Qt::Key_Up);
        user.click("showArea");
        QCOMPARE(chart->bars().highest, Decimal(6));
        user.click("tasksPageButton");
        QCOMPARE(user.find<QTableView>("taskTable")->currentIndex().data().toString(), "E");
    }

    void anEditOutdatesTheFrontAndUndoRestoresIt() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.solve();
        user.press(Qt::Key_S, Qt::ControlModifier);
        user.type("limit_cycle_time", "45.5");
        QCOMPARE(user.document.study().limits[Objective::CycleTime], Decimal::fromTicks(455'000));
        QVERIFY(user.textOf("notice").startsWith("Out of date"));
        QVERIFY(user.window.isWindowModified());

        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.find<QLineEdit>("limit_cycle_time")->text(), "60");
        QCOMPARE(user.textOf("notice"), "");
        QVERIFY(!user.window.isWindowModified());

        user.document.edit("time", [](Project& project) { project.line.tasks.pop_back(); });
        QVERIFY(user.document.isOutOfDate());
        QCOMPARE(user.document.answer()->line->taskCount(), 6);
    }

    void aLimitThatIsNoNumberBlocksSolving() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.type("limit_cycle_time", "1,500");
        QVERIFY(!user.find<QWidget>("solveButton")->isEnabled());
        user.type("limit_cycle_time", "1500");
        QVERIFY(user.find<QWidget>("solveButton")->isEnabled());
    }

    void oneObjectiveOrNoneGoesStraightToTheDesign() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.click("minimize_area");
        user.solve();
        QCOMPARE(user.textOf("verdict"), "Stations: 2, proven optimal");
        QVERIFY(!user.find<QWidget>("frontPlot")->isVisible());
        QVERIFY(user.find<QWidget>("stationChart")->isVisible());
        user.click("minimize_stations");
        user.solve();
        QCOMPARE(user.textOf("verdict"), "Yes, the work fits");
    }

    void theThirdObjectiveIsShownByColour() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.click("minimize_cycle_time");
        user.solve();
        const FrontAxes& axes = user.find<FrontPlot>("frontPlot")->scene().axes;
        QCOMPARE(axes.colour, Objective::Area);
        QTest::keyClick(user.find<QComboBox>("upAxis"), Qt::Key_Down);
        QCOMPARE(axes.up, Objective::Area);
        QCOMPARE(axes.colour, Objective::CycleTime);
    }

    void anImpossibleStudySaysWhy() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.type("limit_cycle_time", "25");
        user.solve();
        QVERIFY(user.textsIn("balancePlaceholder").contains("Task F takes 30 s, more than the takt of 25 s"));
        QVERIFY(!user.find<QWidget>("exportButton")->isEnabled());
    }

    void anErrorOfTheWorkerIsShown() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine().replace("name: Space", "method: guesswork")));
        QVERIFY(!user.find<QWidget>("solveButton")->isEnabled());
        user.document.solve();
        user.waitUntil([&] { return !user.document.isSolving(); });
        QVERIFY(user.textsIn("balancePlaceholder").contains("guesswork"));
    }

    void stopKeepsTheFront() {
        Driver user;
        startHardRun(user);
        user.click("stopButton");
        user.waitUntil([&] { return !user.document.isSolving(); });
        QVERIFY(user.textOf("verdictDetails").startsWith("Stopped"));
        QVERIFY(user.find<FrontPlot>("frontPlot")->scene().marks.size() > 1);
        QVERIFY(user.find<QWidget>("exportButton")->isEnabled());
    }

    void closingEndsARun() {
        std::weak_ptr<const CheckedLine> sharedWithWorker;
        {
            Driver user;
            startHardRun(user);
            sharedWithWorker = user.document.checkedLine();
            user.press(Qt::Key_Q, Qt::ControlModifier);
            QVERIFY(!user.window.isVisible());
        }
        QVERIFY(sharedWithWorker.expired());
    }

    void openingAnotherFileDropsARun() {
        Driver user;
        startHardRun(user);
        user.open(user.write("lamp.yaml", smallLine()));
        QTest::qWait(100);
        QVERIFY(!user.document.isSolving());
        QVERIFY(!user.document.answer());
        user.solve();
        QCOMPARE(user.document.answer()->result.front.size(), 3U);
    }

    void eachStudyKeepsItsAnswer() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine() + "  - {name: Other, minimize: [stations]}\n"));
        user.solve();
        const auto first = user.document.answer();
        QTest::keyClick(user.find<QComboBox>("studyList"), Qt::Key_Down);
        QVERIFY(!user.document.answer());
        QTest::keyClick(user.find<QComboBox>("studyList"), Qt::Key_Up);

        user.willType("Renamed");
        user.find<QAction>("renameStudy")->trigger();
        QCOMPARE(user.document.study().name, "Renamed");
        QCOMPARE(user.document.answer(), first);
        user.find<QAction>("deleteStudy")->trigger();
        QVERIFY(!user.document.answer());
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.document.answer(), first);
        QVERIFY(!user.document.isOutOfDate());
    }
};

const bool balanceRegistered = test::registerSuite<BalanceTest>();

} // namespace taktline::ui

#include "BalanceTest.moc"
