#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"
#include "ui/sheet/SheetView.h"
#include "ui/stations/DiagramView.h"

#include <QComboBox>

namespace taktline::ui {

class CellsAndCrewsTest : public QObject {
    Q_OBJECT

    static void openChain(Driver& user) {
        user.open(user.write("chain.yaml", R"(taktline: 1
units: {time: s}
tasks: [{id: A, time: 3}, {id: B, time: 8, after: [A]}, {id: C, time: 5, after: [B]}]
studies: [{name: Takt, minimize: [stations], limits: {cycle_time: 8}}]
)"));
        user.click("balancePageButton");
    }

    static QString lastHeadings(const Driver& user) {
        const QAbstractItemModel* model = user.find<SheetView>("taskTable")->model();
        const auto heading = [&](int fromEnd) {
            return model->headerData(model->columnCount() - fromEnd, Qt::Horizontal).toString();
        };
        return heading(2) + '|' + heading(1);
    }

    /// The first task of a lane, to the middle of another.
    static void drag(DiagramView& view, int fromLane, int toLane) {
        const std::vector<LaneBox>& lanes = view.diagram()->lanes();
        const QPoint from = lanes.at(fromLane).tasks.at(0).rect.center().toPoint();
        const QPoint to = lanes.at(toLane).rect.center().toPoint();
        QTest::mousePress(view.viewport(), Qt::LeftButton, {}, from);
        QTest::mouseMove(view.viewport(), to);
        QTest::mouseRelease(view.viewport(), Qt::LeftButton, {}, to);
    }

private slots:
    void theKindOfLineBringsItsColumnsAndIsUndone() {
        Driver user;
        openChain(user);
        const QString plain = lastHeadings(user);
        user.find<QComboBox>("lineKind")->setCurrentText("U-shaped");
        QCOMPARE(lastHeadings(user), "Machine time (s)|Walking (s)");
        user.find<QComboBox>("lineKind")->setCurrentText("two-sided");
        QCOMPARE(lastHeadings(user), "Side|People");
        QAbstractItemModel* model = user.find<SheetView>("taskTable")->model();
        QVERIFY(!model->setData(model->index(0, model->columnCount() - 2), "top"));
        QVERIFY(model->setData(model->index(0, model->columnCount() - 2), "r"));
        QCOMPARE(user.document.line().tasks[0].side, Side::Right);
        user.find<QComboBox>("lineKind")->setCurrentText("straight");
        QCOMPARE(user.textOf("ignoredData"),
                 "The tasks' sides are ignored, since the line is not two-sided.");
        for (int step = 0; step < 4; ++step)
            user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(lastHeadings(user), plain);
    }

    void aTaskIsDraggedToTheOtherLeg() {
        Driver user;
        openChain(user);
        user.find<QComboBox>("lineKind")->setCurrentText("U-shaped");
        user.solve();
        QVERIFY(user.find<DiagramView>("designCell")->isVisible());
        user.click("workOnDesignButton");
        const auto returning = [&] { return user.document.project().designs.at(0).stations[0].returnLeg; };
        QCOMPARE(returning(), std::vector<TaskId>{"C"});
        drag(*user.find<DiagramView>("lineCell"), 1, 0);
        QVERIFY(returning().empty());
        QVERIFY(user.rowsOf("stationTable").first().contains("Entry leg: C, A"));
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(returning(), std::vector<TaskId>{"C"});
    }

    void aTaskIsDraggedToTheOtherSideOfTheCurrentLine() {
        Driver user;
        user.open(user.write("cab.yaml", R"(taktline: 2
tasks: [{id: A, time: 4, side: left}, {id: B, time: 6}]
current_line: [{tasks: [A, B], crew: [[A], [B]]}]
)"));
        user.click("linePageButton");
        drag(*user.find<DiagramView>("lineCrews"), 0, 1);
        QCOMPARE(user.document.line().currentLine[0].crew,
                 (std::vector<std::vector<TaskId>>{{}, {"B", "A"}}));
        user.press(Qt::Key_O);
        QCOMPARE(user.document.line().currentLine[0].crew, (std::vector<std::vector<TaskId>>{{"A"}, {"B"}}));
    }

    void theComparePageSaysWhatAUSaves() {
        Driver user;
        openChain(user);
        user.solve();
        user.click("addToShortlistButton");
        user.click("comparePageButton");
        user.click("otherShape1");
        user.waitUntil([&] { return user.window.findChild<QWidget*>("saving1") != nullptr; });
        QCOMPARE(user.textOf("saving1"), "Against the straight line, the U saves 1 station.");
    }

    void legsCrewsAndCopiesReopenWithTheirProofs() {
        for (const char* kind :
             {"shape: u", "work: two_sided", "work: crew, crew_size: 3", "max_copies: 2"}) {
            Driver user;
            user.open(user.write("kept.yaml",
                                 QByteArray("taktline: 2\ntasks: [{id: A, time: 3}, {id: B, time: 8, "
                                            "after: [A]}, {id: C, time: 5, after: [B]}, {id: D, time: 8}]\n"
                                            "studies: [{name: S, minimize: [operators, cycle_time], ") +
                                     kind + "}]\n"));
            user.solve();
            const Result solved = user.document.answer()->result;
            user.press(Qt::Key_S, Qt::ControlModifier);
            user.open(user.document.path());
            QVERIFY2(!user.document.isOutOfDate() && user.document.diagnostics().empty(), kind);
            const auto designOf = [](const FrontPoint& point) { return *point.design; };
            QVERIFY2(std::ranges::equal(user.document.answer()->result.front, solved.front, {}, designOf,
                                        designOf),
                     kind);
        }
    }
};

const bool hasCellsAndCrewsTest = test::registerSuite<CellsAndCrewsTest>();

} // namespace taktline::ui

#include "CellsAndCrewsTest.moc"
