#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"
#include "tests/ui/Driver.h"
#include "tests/ui/Shots.h"
#include "ui/common/ChartView.h"
#include "ui/common/Text.h"
#include "ui/compare/MethodCharts.h"
#include "ui/compare/MethodResults.h"
#include "ui/report/Report.h"
#include "ui/stations/StationChart.h"

#include <QComboBox>
#include <QGraphicsTextItem>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>
#include <QTabBar>
#include <QTableView>
#include <QTextBrowser>

namespace taktline::ui {

class MethodsAndMixTest : public QObject {
    Q_OBJECT

    static void turnTo(const Driver& user, const QString& bar, int tab) {
        auto* tabs = user.find<QTabBar>(bar);
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(tab).center());
    }

    static void typeInto(const Driver& user, const QString& table, int row, int column, const QString& text) {
        auto* view = user.find<QTableView>(table);
        view->setFocus();
        view->setCurrentIndex(view->model()->index(row, column));
        QTest::keyClick(view, text.front().toLatin1());
        QTest::keyClicks(user.window.focusWidget(), text.mid(1));
        QTest::keyClick(user.window.focusWidget(), Qt::Key_Return);
        QTest::qWait(1);
    }

private slots:
    void solvesWithAPublishedMethod() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.click("advancedButton");
        auto* methods = user.find<QComboBox>("method");
        QVERIFY(methods->count() == 9 && methods->findText("nsga2") < 0);
        QTest::keyClick(methods, Qt::Key_Down);
        QCOMPARE(user.document.study().method, "macs");
        user.type("parameter-q0", "7");
        QVERIFY(!user.find<QPushButton>("solveButton")->isEnabled());
        user.type("parameter-q0", "");
        user.type("parameter-iterations", "50");
        user.solve();
        QCOMPARE(user.document.answer()->result.front.size(), 3U);
    }

    void showsAndExportsTheStepsOfARule() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine().replace("[stations, area]", "[stations]")));
        user.solve();
        QVERIFY(!user.find<QWidget>("designStepsButton")->isVisible());
        user.click("advancedButton");
        QTest::keyClicks(user.find<QComboBox>("method"), "rpw");
        user.solve();
        QVERIFY(user.find<QWidget>("showArea")->isVisible());
        user.click("designStepsButton");
        QVERIFY(!user.find<QWidget>("showArea")->isVisible());
        QVERIFY(user.find<QWidget>("designSteps")->isVisible());
        shoot(user.window, "TAKTLINE_JOURNEYS", "steps");
        QCOMPARE(
            user.rowsOf("designSteps"),
            (QStringList{"1|A · Base|119.5|20|40", "1|B · Arm|99.5|20|20", "1|C · Spring|79.5|20|0",
                         "2|D · Cord|59.5|20|40", "2|E · Socket|39.5|9.5|30.5", "2|F · Shade|30|30|0.5"}));

        user.willType(user.pathOf("rule"));
        user.click("exportButton");
        const test::WorkbookSheet sheet = test::readWorkbook(filePath(user.pathOf("rule.xlsx")))["Steps"];
        QCOMPARE(sheet.texts(0),
                 (QStringList{"Station", "Task", "Positional weight (s)", "Time (s)", "Time left (s)"}));
        QCOMPARE(sheet.texts(5), (QStringList{"2", "E · Socket", "39.5", "9.5", "30.5"}));

        const SolvedStudy& answer = *user.document.answer();
        writeReport({.title = "Lamp", .project = user.document.project(), .answer = answer},
                    user.pathOf("rule.pdf"));
        const QString report = Driver::pagesOf(user.pathOf("rule.pdf")).join(u' ');
        QVERIFY2(report.contains("Steps of the rule rpw") && report.contains("2 E · Socket 39.5 9.5 30.5"),
                 qPrintable(report));

        io::exportDesign({*answer.line, answer.study, *answer.chosen(), {}},
                         filePath(user.pathOf("own.xlsx")));
        QVERIFY(!test::readWorkbook(filePath(user.pathOf("own.xlsx"))).contains("Steps"));
    }

    void theBoxPlotNamesEachOfNineMethods() {
        const CheckedLine line({.tasks = {{.id = "A", .time = Decimal(1)}}});
        const Study study{.minimize = {Objective::Stations, Objective::Area},
                          .limits = {{std::nullopt, Decimal(9)}}};
        Comparison comparison{study.minimize};
        QStringList names;
        for (const Method* method : methodsFor(line, study)) {
            names << qString(comparison.methods.emplace_back(method->name));
            comparison.runs.push_back({{.front = {{1, static_cast<double>(names.size())}}}});
        }
        QCOMPARE(names.size(), 9);
        ChartView view("boxes", "Boxes");
        view.resize(300, 280);
        view.present(boxChart(comparison, {line, study, comparison, {}}, Indicator::HypervolumeRatio));
        view.show();
        shoot(view, "TAKTLINE_JOURNEYS", "boxes");
        for (QGraphicsItem* item : view.items())
            if (const auto* label = qgraphicsitem_cast<QGraphicsTextItem*>(item); label && label->isVisible())
                names.removeOne(label->toPlainText());
        QCOMPARE(names, QStringList());
    }

    void theAxesOfAComparisonFollowARenamedLoad() {
        const Comparison comparison{{Objective::Stations, Objective::Area, objectiveOfLoad(0)}};
        MethodResults results;
        auto* axes = results.findChild<QComboBox*>("methodAxes");
        results.present({comparison, {}}, Line{.loads = {{.id = "L", .name = "strain"}}});
        axes->setCurrentIndex(1);
        QCOMPARE(axes->currentText(), "Stations and strain");
        results.present({comparison, {}}, Line{.loads = {{.id = "L", .name = "effort"}}});
        QCOMPARE(axes->currentText(), "Stations and effort");
    }

    void comparesMethodsAndExportsThem() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.click("comparePageButton");
        turnTo(user, "compareTabs", 1);
        auto* list = user.find<QListWidget>("methodList");
        for (int row = 2; row < list->count(); ++row)
            list->item(row)->setCheckState(Qt::Unchecked);
        user.find<QSpinBox>("methodSeconds")->setValue(1);
        user.find<QSpinBox>("methodSeeds")->setValue(2);
        const auto isIdle = [&] { return user.find<QWidget>("runMethodsButton")->isEnabled(); };
        user.click("runMethodsButton");
        user.waitUntil(isIdle);
        QVERIFY(user.find<QWidget>("methodFronts")->isVisible());
        QVERIFY(user.rowsOf("methodMedians").at(0).startsWith("auto|1.0000|"));
        QVERIFY(user.rowsOf("methodPairs").at(0).startsWith("auto|macs|100 %|"));
        user.willType(user.pathOf("methods"));
        user.click("exportMethodsButton");
        QCOMPARE(test::readWorkbook(filePath(user.pathOf("methods.xlsx")))["Medians"].cell(2, 0).text,
                 "macs");

        user.open(user.write("hard.yaml", hardLine()));
        user.click("comparePageButton");
        user.find<QSpinBox>("methodSeconds")->setValue(3600);
        user.click("runMethodsButton");
        user.click("stopMethodsButton");
        user.waitUntil(isIdle);
        QVERIFY(!user.find<QWidget>("exportMethodsButton")->isEnabled());
        user.click("runMethodsButton");
    }

    void aChangeOfMixShowsAtOnceOnTheCurrentLine() {
        Driver user;
        user.open(user.write("lamp.yaml",
                             smallLine() + "current_line: [{tasks: [A, B, C]}, {tasks: [D, E, F]}]\n"));
        user.click("tasksPageButton");
        turnTo(user, "dataTabs", 3);
        for (const int row : {0, 1}) {
            typeInto(user, "productTable", row, 0, row == 0 ? "Desk" : "Floor");
            typeInto(user, "productTable", row, 1, "50");
        }
        turnTo(user, "dataTabs", 0);
        typeInto(user, "taskTable", 1, 8, "10");
        typeInto(user, "taskTable", 1, 9, "30");
        typeInto(user, "taskTable", 1, 7, "nva");
        QCOMPARE(user.rowsOf("taskTable").at(1), "B|Arm|20|1|A|||Waste|10|30");
        turnTo(user, "dataTabs", 3);
        QCOMPARE(user.textOf("mixSummary"),
                 "With this mix the current line has a cycle time of 60 s. Over 60 s: Floor at station 1.");
        typeInto(user, "productTable", 1, 1, "150");
        QVERIFY(user.textOf("mixSummary").contains("cycle time of 65 s"));

        user.document.undoStack().undo();
        user.click("balancePageButton");
        user.solve();
        QCOMPARE(user.document.answer()->result.front.at(0).values.stations, 2);
        user.type("productCap", "110");
        user.solve();
        QCOMPARE(user.document.answer()->result.front.at(0).values.stations, 3);
        user.click("showAreaKinds");
        QVERIFY(user.find<QWidget>("designKindsButton")->isVisible());
        QCOMPARE(user.rowsOf("designKinds").at(0),
                 "Whole line|0 s · 0 %|0 s · 0 %|20 s · 17 %|99.5 s · 83 %");
    }

    void theMixIsShownWithTodaysCrewsAndStaff() {
        const QByteArray line = "taktline: 2\nunits: {time: s}\n"
                                "tasks: [{id: A, time: 20}, {id: B, time: 20}]\n"
                                "products: [{id: Desk, share: 50}, {id: Floor, share: 50}]\n";
        for (const auto& [today, cycleTime] :
             {std::pair("current_line: [{tasks: [A, B], crew: [[A], [B]]}]\n", "cycle time of 20 s"),
              std::pair("current_line: [{tasks: [A, B], staff: [Ann]}]\n"
                        "staff: [{id: Ann, efficiency: 0.5}]\n"
                        "studies: [{minimize: [cycle_time], staff: true}]\n",
                        "cycle time of 80 s")}) {
            Driver user;
            user.open(user.write("lamp.yaml", line + today));
            user.click("tasksPageButton");
            turnTo(user, "dataTabs", 3);
            QVERIFY2(user.textOf("mixSummary").contains(cycleTime), qPrintable(user.textOf("mixSummary")));
        }
    }

    void helpShowsTheGuideWithItsPictures() {
        Driver user;
        user.press(Qt::Key_F1);
        auto* manual = user.find<QTextBrowser>("manual");
        QVERIFY(manual->isVisible() && manual->toPlainText().startsWith("User guide"));
        for (const QFileInfo& page : QDir(":/docs").entryInfoList({"*.md"})) {
            QFile file(page.filePath());
            QVERIFY(file.open(QFile::ReadOnly));
            for (const auto& link :
                 QRegularExpression(R"(\]\(((?:images/)?[\w-]+\.(?:md|png)))").globalMatch(file.readAll()))
                QVERIFY2(QFile::exists(":/docs/" + link.captured(1)), qPrintable(link.captured(1)));
        }
    }
};

const bool hasMethodsAndMixTest = test::registerSuite<MethodsAndMixTest>();

} // namespace taktline::ui

#include "MethodsAndMixTest.moc"
