#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"
#include "ui/common/Messages.h"
#include "ui/common/Waiting.h"
#include "ui/front/FrontPlot.h"
#include "ui/prefer/ChoiceWords.h"
#include "ui/prefer/ScenarioEditor.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QTabBar>
#include <QThread>

namespace taktline::ui {

class ChoosingTest : public QObject {
    Q_OBJECT

    static void solveAndTurnToChoosing(Driver& user) {
        user.open(user.write("lamp.yaml", smallLine()));
        user.solve();
        auto* tabs = user.find<QTabBar>("questionTabs");
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(1).center());
    }

    /// The station counts of the points that wear a scenario's colour.
    static QList<int> coloured(const Driver& user) {
        QList<int> stations;
        for (const FrontMark& mark : user.find<FrontPlot>("frontPlot")->scene().marks)
            if (!mark.preferredBy.empty())
                stations << qRound(mark.at.x());
        return stations;
    }

private slots:
    void aScenariosErrorNamesTheLoad() {
        Driver user;
        user.open(user.write("shirt.yaml", "taktline: 2\nloads: [{id: strain, name: Strain}]\n"
                                           "tasks: [{id: A, time: 20, loads: {strain: 2}}]\n"
                                           "studies: [{minimize: [stations], limits: {cycle_time: 30}}]\n"));
        user.document.edit("bound", [](Project& project) {
            project.scenarios.emplace_back().bounds[objectiveOfLoad(0)] = Range{Decimal(5), Decimal(1)};
        });
        ScenarioEditor editor(user.document);
        editor.showScenario(0);
        QVERIFY(editor.findChild<QLabel*>("scenarioComplaint")->text().contains("wants Strain from"));
    }

    void goesFromFrontToReport() {
        Driver user;
        solveAndTurnToChoosing(user);
        user.document.edit("name", [](Project& project) { project.line.tasks[0].name = "<b>Base</b>"; });
        user.find<QAction>("addTradeOff")->trigger();
        QCOMPARE(coloured(user), (QList{2, 3, 4}));
        user.type("importance1", "1.5");
        QCOMPARE(coloured(user), (QList{2, 3}));
        user.type("importance2", "0.6");
        QCOMPARE(coloured(user), QList{3});
        QCOMPARE(user.textOf("scenarioMeaning"),
                 "One station fewer is always worth up to 1.5 m of floor space, and never more than "
                 "1.6667 m of floor space. It prefers 3 stations and 4 m of floor space.");

        user.willWorkIn([&](QDialog& dialog) {
            QTest::keyClicks(dialog.findChild<QLineEdit*>("stationCost"), "100");
            QTest::keyClicks(dialog.findChild<QLineEdit*>("areaCost"), "10");
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        user.click("ownCostsButton");
        QCOMPARE(user.rowsOf("frontTable"),
                 (QStringList{"2|6 m|60|100 %|320||Proven, cheapest", "3|4 m|90|66 %|420|●|Proven",
                              "4|3 m|90|50 %|520||Proven"}));

        user.clickPoint(2, 6);
        user.click("addToShortlistButton");
        user.willWorkIn([&](QDialog&) {
            user.click("card1");
            user.click("guideBack");
            user.click("card3");
            user.click("card2");
            user.click("takeFavourite");
        });
        user.click("guideButton");
        QCOMPARE(user.document.answer()->chosen()->values.stations, 3);
        user.click("addToShortlistButton");

        user.click("comparePageButton");
        QCOMPARE(user.textOf("step2"), "One more station saves 2 m in each.");
        QVERIFY(user.textsIn("candidate2").contains("Proven optimal"));
        QVERIFY(user.textsIn("candidate2").contains("Floor space\n4 m\n−2 m"));
        QVERIFY(user.find<QWidget>("comparisonChart"));

        user.click("balancePageButton");
        user.willWorkIn([&](QDialog&) {
            Driver::saveThrough([&] { user.click("saveReport"); }, user.pathOf("meeting"));
        });
        user.click("reportButton");
        const QStringList pages = Driver::pagesOf(user.pathOf("meeting.pdf"));
        QCOMPARE(pages.size(), 4);
        QVERIFY(pages[0].contains("given a takt of 60 s") &&
                pages[1].contains("Trade-off: One station fewer"));
        QVERIFY(pages[0].contains("Proven optimal: no design beats it"));
        QVERIFY2(pages.filter("Work instruction").first().startsWith("Station 1") &&
                     pages.filter("Work instruction").first().contains("<b>Base</b>"),
                 qPrintable(pages.join(u'\n')));
    }

    void aSliderRecoloursAtOnceAndUndoesAsOne() {
        Driver user;
        solveAndTurnToChoosing(user);
        user.find<QAction>("addTradeOff")->trigger();
        auto* slider = user.find<QSlider>("importance1Slider");
        QTest::keyClick(slider, Qt::Key_PageUp);
        QTest::keyClick(slider, Qt::Key_End);
        QCOMPARE(coloured(user), QList{2});
        QTest::keyClick(user.find<QSlider>("importance2Slider"), Qt::Key_End);
        QCOMPARE(coloured(user), QList{4});
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(coloured(user), (QList{2, 3, 4}));
        user.type("importance1", "2");
        user.type("importance2", "2");
        QVERIFY(user.textOf("scenarioComplaint").contains("contradicts itself"));
        QVERIFY(!user.document.isOutOfDate());
    }

    void undoInAFieldUndoesTheProject() {
        Driver user;
        solveAndTurnToChoosing(user);
        user.find<QAction>("addGoals")->trigger();
        const Project before = user.document.project();
        user.type("goal_stationsValue", "1");
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.document.project() == before);
        QVERIFY(user.document.undoStack().canRedo());
    }

    void anUnmetGoalShowsTheNearest() {
        Driver user;
        solveAndTurnToChoosing(user);
        user.find<QAction>("addGoals")->trigger();
        user.type("goal_stationsValue", "1");
        QCOMPARE(coloured(user), QList{2});
        QVERIFY(
            user.textOf("scenarioMeaning")
                .endsWith(
                    "No design on the front meets every goal. Nearest: 2 stations and 6 m of floor space."));
        user.click("showBounds");
        QTest::keyClick(user.find<QComboBox>("bound_areaKind"), Qt::Key_Down);
        user.type("bound_areaValue", "2");
        QVERIFY(user.textOf("scenarioMeaning").endsWith("No design on the front lies within the bounds."));
    }

    void aRegionBeyondTheFrontIsSearched() {
        Driver user;
        solveAndTurnToChoosing(user);
        user.find<QAction>("addGoals")->trigger();
        QVERIFY(!user.find<QWidget>("searchRegion")->isVisible());
        QTest::keyClick(user.find<QComboBox>("goal_stationsKind"), Qt::Key_Down);
        user.type("goal_stationsValue", "5");
        user.click("searchRegion");
        QCOMPARE(
            user.textOf("regionOutcome"),
            "Within the scenario's ranges, a design with 5 stations and 3 m of floor space is proven best. "
            "It "
            "is off the front, because the design with 4 stations and 3 m of floor space beats or equals it. "
            "Both are on the Compare page.");
        user.click("searchRegion");
        QCOMPARE(user.document.project().designs.size(), 2);
        QCOMPARE(user.document.project().designs.front().stations.size(), 5);
    }

    void aSearchThatTheWindowWaitsForCanBeCancelled() {
        Driver user;
        QTimer presser;
        connect(&presser, &QTimer::timeout, [&] {
            if (auto* cancel = user.window.findChild<QPushButton*>("cancelWaiting"))
                cancel->click();
        });
        presser.start(10);
        double seconds = 0;
        const auto search = [&](const RunOptions& options, const std::stop_token& stop) {
            seconds = options.timeLimit.count();
            while (!stop.stop_requested())
                QThread::msleep(5);
        };
        const RunOptions patient{.timeLimit = std::chrono::minutes(1)};
        QVERIFY(!attempt(&user.window, "Failed",
                         [&] { waitForSearch(&user.window, "Searching", patient, search); }));
        QCOMPARE(seconds, 10.0);
        QVERIFY(user.messages.isEmpty());
    }

    void theQuestionCanSayExactly() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.type("limit_stations", "5");
        QTest::keyClick(user.find<QComboBox>("exactStations"), Qt::Key_Down);
        QVERIFY(user.textOf("question").contains("exactly 5 stations"));
        user.solve();
        QCOMPARE(user.document.answer()->chosen()->values.stations, 5);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.document.isOutOfDate() && user.document.study().minimizes(Objective::Stations));
    }

    void presetsShowTogether() {
        Driver user;
        solveAndTurnToChoosing(user);
        user.find<QAction>("addAllPresets")->trigger();
        QCOMPARE(user.rowsOf("frontTable"),
                 (QStringList{"2|6 m|60|100 %|●|●|●|||●|Proven", "3|4 m|90|66 %|●|●||||●|Proven",
                              "4|3 m|90|50 %||●||●|●|●|Proven"}));
    }

    void plotsCopyAndSave() {
        Driver user;
        solveAndTurnToChoosing(user);
        for (const char* name : {"frontPlot", "stationChart"}) {
            const auto* plot = user.find<QWidget>(name);
            QApplication::clipboard()->clear();
            plot->findChild<QAction*>("copyPicture")->trigger();
            const QImage copied = QApplication::clipboard()->image();
            QVERIFY(copied.width() >= 2 * plot->width() - 4 && !copied.allGray());
            for (const QString& path : {user.pathOf(name) + ".png", user.pathOf(name) + ".svg"}) {
                user.willType(path);
                plot->findChild<QAction*>("savePicture")->trigger();
                QVERIFY2(!QImage(path).allGray(), qPrintable(path));
            }
        }
    }

    void stepsReadAsSentences() {
        const std::vector objectives{Objective::Stations, Objective::CycleTime, Objective::EquipmentCost};
        const Values from{.stations = 4, .cycleTime = Decimal(50), .equipmentCost = Decimal(100)};
        const auto step = [&](const Values& to) {
            return ChoiceWords::step(from, to, objectives, Units{.time = "s", .money = "EUR"})
                .replace(QChar::Nbsp, u' ');
        };
        QCOMPARE(step({.stations = 6, .cycleTime = Decimal(40), .equipmentCost = Decimal(100)}),
                 "2 more stations save 10 s of cycle time.");
        QCOMPARE(step({.stations = 4, .cycleTime = Decimal(55), .equipmentCost = Decimal(20)}),
                 "5 s more cycle time saves 80 EUR of equipment.");
        QCOMPARE(step({.stations = 3, .cycleTime = Decimal(50), .equipmentCost = Decimal(100)}),
                 "Saves 1 station at no cost.");
    }
};

const bool choosingRegistered = test::registerSuite<ChoosingTest>();

} // namespace taktline::ui

#include "ChoosingTest.moc"
