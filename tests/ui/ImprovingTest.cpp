#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"
#include "tests/ui/Driver.h"
#include "ui/common/Text.h"
#include "ui/stations/StationChart.h"

#include <QAction>
#include <QDialog>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QTableView>

namespace taktline::ui {

class ImprovingTest : public QObject {
    Q_OBJECT

    static void awaitEnd(const Driver& user, const QDialog& dialog) {
        user.waitUntil([&] { return dialog.findChild<QProgressBar*>()->isHidden(); });
    }

    static void pickRow(const Driver& user, const QString& table, int row) {
        auto* view = user.find<QTableView>(table);
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                          view->visualRect(view->model()->index(row, 0)).center());
    }

    static QByteArray impossibleLamp() {
        return smallLine().replace("[stations, area], limits: {cycle_time: 60}",
                                   "[stations], limits: {cycle_time: 58, stations: 2}");
    }

private slots:
    void impossibleLimitsLeadToAChangeThatIsOneUndoStep() {
        Driver user;
        user.open(user.write("lamp.yaml", impossibleLamp()));
        user.solve();
        const Project before = user.document.project();
        QStringList rows;
        qsizetype previewed = 0;
        user.willWorkIn([&](QDialog& dialog) {
            awaitEnd(user, dialog);
            rows = user.rowsOf("adviceTable");
            pickRow(user, "adviceTable", 2);
            previewed = std::ssize(dialog.findChild<StationChart*>()->bars().bars);
            user.click("applyAdvice");
        });
        user.click("adviseOnLimitsButton");
        QCOMPARE(rows.first(), "Raise the takt from 58 s to 60 s|2|60|Proven least");
        QVERIFY2(rows[2].startsWith("Raise the limit on stations from 2 to 3"), qPrintable(rows.join('\n')));
        QVERIFY2(rows[1].startsWith("Shorten task F · Shade by 21.5 s"), qPrintable(rows.join('\n')));
        QCOMPARE(previewed, 3);
        user.waitUntil([&] { return !user.document.isSolving(); });
        QCOMPARE(user.document.answer()->chosen()->values.stations, 3);
        user.document.undoStack().undo();
        QVERIFY(user.document.project() == before);
    }

    void aDesignSavesAStationAndTheTasksShowTheirCuts() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine().replace("[stations, area], limits: {cycle_time: 60}",
                                                              "[stations], limits: {cycle_time: 59.5}")));
        user.solve();
        user.willWorkIn([&](QDialog& dialog) {
            awaitEnd(user, dialog);
            user.click("colourByCut");
            user.saveThrough([&] { user.click("exportAdvice"); }, user.pathOf("cuts.xlsx"));
            dialog.reject();
        });
        user.click("improveDesignButton");
        QVERIFY(user.document.cutMarkOf("A") && user.document.cutMarkOf("A")->text.startsWith("−0.5"));
        QVERIFY(user.rowsOf("taskTable").first().contains("(−0.5"));
        QVERIFY(
            test::readWorkbook(filePath(user.pathOf("cuts.xlsx")))["Improvements"].cell(1, 0).text.startsWith(
                "Shorten task A"));

        user.willWorkIn([&](QDialog& dialog) {
            awaitEnd(user, dialog);
            user.click("applyAdvice");
        });
        user.click("improveDesignButton");
        user.waitUntil([&] { return !user.document.isSolving(); });
        QCOMPARE(user.document.answer()->chosen()->values.stations, 2);
        QVERIFY(!user.document.cutMarkOf("A"));
        user.document.undoStack().undo();
        QVERIFY(user.document.cutMarkOf("A"));
    }

    void aDesignAndTheShortlistAreSimulated() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.solve();
        for (const int design : {0, 1}) {
            user.document.choose(design);
            user.click("addToShortlistButton");
        }
        user.document.choose(0);
        user.click("workOnDesignButton");
        QString steady;
        QStringList buffers;
        user.willWorkIn([&](QDialog& dialog) {
            awaitEnd(user, dialog);
            buffers = user.rowsOf("simulatedBuffers");
            user.find<QSpinBox>("simulationVariation")->setValue(0);
            awaitEnd(user, dialog);
            steady = user.textOf("simulationSummary");
            dialog.reject();
        });
        user.click("simulateButton");
        QVERIFY2(steady.startsWith("The line makes 60 units an hour"), qPrintable(steady));
        QCOMPARE(buffers.size(), 7);
        QVERIFY(buffers[0].section('|', 1, 1).toDouble() < buffers[1].section('|', 1, 1).toDouble());

        user.press(Qt::Key_5, Qt::ControlModifier);
        QStringList race;
        user.willWorkIn([&](QDialog& dialog) {
            awaitEnd(user, dialog);
            race = user.rowsOf("raceTable");
            dialog.reject();
        });
        user.click("simulateShortlistButton");
        QCOMPARE(race.size(), 2);
        QCOMPARE(race.filter("The quickest").size(), 1);
    }
};

const bool hasImprovingTest = test::registerSuite<ImprovingTest>();

} // namespace taktline::ui

#include "ImprovingTest.moc"
