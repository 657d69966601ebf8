#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"
#include "ui/common/Text.h"
#include "ui/graph/GraphEditor.h"
#include "ui/graph/GraphView.h"

#include <QApplication>
#include <QMessageBox>
#include <QScopeGuard>

namespace taktline::ui {
namespace {

/// A user who has the graph of a line in front of them.
class GraphUser : public Driver {
public:
    explicit GraphUser(const QByteArray& file = smallLine()) {
        open(write("line.yaml", file));
        goToGraph();
    }

    void goToGraph() {
        press(Qt::Key_2, Qt::ControlModifier);
        waitUntil([this] { return view->isVisible(); });
    }
    QPoint node(TaskIndex task) const { return view->nodeRect(task).center().toPoint(); }
    QPoint outlet(TaskIndex task) const { return view->fromScene(state.scene().outlet(task)).toPoint(); }
    void clickAt(QPoint point, Qt::KeyboardModifiers modifiers = {}) const {
        QTest::mouseClick(view, Qt::LeftButton, modifiers, point);
    }
    void hold(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {}) const {
        QTest::mousePress(view, Qt::LeftButton, modifiers, from);
        QTest::mouseMove(view, (from + to) / 2);
        QTest::mouseMove(view, to);
    }
    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {}) const {
        hold(from, to, modifiers);
        QTest::mouseRelease(view, Qt::LeftButton, modifiers, to);
    }
    void enter(const QString& text) {
        QTest::keyClicks(window.focusWidget(), text);
        press(Qt::Key_Return);
    }
    /// "A>B B>C".
    QString links() const {
        QStringList all;
        for (const Task& task : document.line().tasks)
            for (const TaskId& before : task.after)
                all << QString::fromStdString(before + '>' + task.id);
        return all.join(u' ');
    }

    GraphView* view = find<GraphView>("graphView");
    const GraphState& state = find<GraphEditor>("graphEditor")->state();
};

const QString chain = "A>B B>C C>D D>E E>F";

} // namespace

class GraphTest : public QObject {
    Q_OBJECT

    /// Until the guard goes, the only programs are those in the folder.
    static auto onlyProgramsIn(const QString& folder) {
        const QByteArray path = qgetenv("PATH");
        qputenv("PATH", folder.toLocal8Bit());
        return qScopeGuard([path] { qputenv("PATH", path); });
    }

private slots:
    void aLineIsBuiltFromNothing() {
        GraphUser user("taktline: 1\ntasks: []\n");
        QTest::mouseDClick(user.view, Qt::LeftButton, {}, {150, 70});
        user.enter("Base");
        user.enter("soon");
        QVERIFY(user.textOf("graphRefusal").contains("soon"));
        user.enter("12.5");
        QCOMPARE(user.document.line().tasks.at(0).name, "Base");
        QCOMPARE(user.document.line().tasks.at(0).time.toString(), "12.5");
        QCOMPARE(user.document.undoStack().count(), 1);

        user.drag(user.outlet(0), {400, 70});
        user.enter("Arm");
        user.enter("3");
        QCOMPARE(user.links(), "1>2");
        QTest::mouseDClick(user.view, Qt::LeftButton, {}, user.node(0));
        QTest::keyClicks(user.window.focusWidget(), "Dropped");
        user.press(Qt::Key_Escape);
        QCOMPARE(user.document.line().tasks[0].name, "Base");
        user.press(Qt::Key_F2);
        QTest::keyClicks(user.window.focusWidget(), "Foot");
        user.clickAt({700, 20});
        QCOMPARE(user.document.line().tasks[0].name, "Foot");
    }

    void whatIsTypedIntoANodeIsNotMissed() {
        GraphUser user;
        const auto startTyping = [&](const QString& name) {
            QTest::mouseDClick(user.view, Qt::LeftButton, {}, user.node(0));
            QTest::keyClicks(user.window.focusWidget(), name);
        };
        const auto savedName = [&] {
            return io::loadProject(filePath(user.document.path())).project.line.tasks[0].name;
        };
        startTyping("Foot");
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(savedName(), "Foot");
        QCOMPARE(user.window.focusWidget(), user.view);

        startTyping("Neck");
        user.press(Qt::Key_F5);
        QVERIFY(user.document.answer());
        QCOMPARE(user.document.answer()->line->task(0).name, "Neck");
        user.waitUntil([&] { return !user.document.isSolving(); });

        user.goToGraph();
        startTyping("Shade");
        user.willReply(QMessageBox::Save);
        QVERIFY(user.window.close());
        QCOMPARE(savedName(), "Shade");
    }

    void draggingLinksOrMoves() {
        GraphUser user;
        QVERIFY(!user.document.isModified());
        const NodePlaces places = user.state.scene().places();
        user.drag(user.node(0), user.node(2));
        user.drag(user.outlet(0), user.node(3));
        QCOMPARE(user.links(), "A>B B>C A>C C>D A>D D>E E>F");
        QVERIFY(user.state.scene().places() == places);
        user.click("graph-redundant");
        QCOMPARE(user.links(), chain);

        const QPoint start = user.node(1);
        user.hold(start, start + QPoint(0, 40));
        user.press(Qt::Key_Escape);
        QTest::mouseRelease(user.view, Qt::LeftButton);
        QCOMPARE(user.node(1), start);
        user.drag(start, start + QPoint(0, 40));
        QVERIFY(user.document.project().layout.at("B").y > places[1].y);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.node(1), start);
    }

    void aLoopIsRefusedAndShown() {
        GraphUser user;
        user.drag(user.outlet(3), user.node(1));
        QVERIFY(!user.document.isModified());
        QVERIFY(user.textOf("graphRefusal").contains("D → B → C → D"));
        QCOMPARE(user.state.loop(), (std::vector{3, 1, 2}));
    }

    void linksAndTasksAreDeleted() {
        GraphUser user;
        user.clickAt((user.node(4) + user.node(5)) / 2);
        user.press(Qt::Key_Delete);
        QCOMPARE(user.links(), "A>B B>C C>D D>E");
        user.drag(user.node(1) - QPoint(0, 40), user.node(2), Qt::ShiftModifier);
        user.willReply(QMessageBox::Cancel);
        user.press(Qt::Key_Delete);
        QCOMPARE(user.links(), "A>B B>C C>D D>E");
        user.willReply(QMessageBox::Yes);
        user.press(Qt::Key_Delete);
        QCOMPARE(user.links(), "A>D D>E");
        user.clickAt(user.node(1));
        user.willReply(QMessageBox::No);
        user.press(Qt::Key_Delete);
        QCOMPARE(user.links(), "");
    }

    void copiesKeepTheirInnerLinks() {
        GraphUser user;
        user.clickAt(user.node(1));
        user.clickAt(user.node(2), Qt::ControlModifier);
        user.press(Qt::Key_C, Qt::ControlModifier);
        user.press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(user.links(), chain + " G>H");
        QCOMPARE(user.state.selection().tasks, (std::set{6, 7}));
        QVERIFY(user.node(6).y() > user.node(1).y());
    }

    void theSelectionIsSharedAndLightsTheOrder() {
        GraphUser user;
        user.clickAt(user.node(1));
        user.press(Qt::Key_Right);
        QCOMPARE(user.document.selectedTask(), "C");
        QCOMPARE(user.state.count(Relation::Before), 2);
        QCOMPARE(user.state.count(Relation::After), 3);
        user.document.selectTask("F");
        QCOMPARE(user.state.onlyTask(), 5);
    }

    void searchBringsATaskIntoView() {
        GraphUser user;
        for (int step = 0; step < 5; ++step)
            user.click("graph-in");
        QVERIFY(!user.view->rect().contains(user.node(5)));
        user.press(Qt::Key_F, Qt::ControlModifier);
        user.enter("sha");
        QCOMPARE(user.document.selectedTask(), "F");
        QVERIFY(user.view->rect().contains(user.node(5)));
        user.click("graph-fit");
        QVERIFY(user.view->visibleScene().contains(user.state.scene().bounds()));
        const QPoint before = user.node(0);
        user.drag({20, 5}, {70, 15});
        QCOMPARE(user.node(0), before + QPoint(50, 10));
        QVERIFY(!user.document.isModified());
    }

    void nodesTakeTheChosenDesignsStations() {
        GraphUser user;
        user.document.solve();
        user.waitUntil([&] { return !user.document.isSolving(); });
        user.goToGraph();
        user.click("graph-stations");
        for (const int point : {0, 2}) {
            user.document.choose(point);
            QCOMPARE(user.state.marks(5).station, user.document.answer()->chosen()->values.stations);
        }
    }

    void halfFinishedDataIsDrawn() {
        GraphUser user(
            "taktline: 1\ntasks:\n- {id: A, time: 1, after: [B, A]}\n- {id: B, time: 1, after: [A]}\n"
            "- {id: C, time: 1, after: [X]}\n- {id: C, time: 1}\n");
        QVERIFY(!user.view->grab().isNull());
        QVERIFY(user.state.marks(0).hasError && user.state.marks(2).hasError && user.state.marks(3).hasError);
        user.drag(user.outlet(3), user.node(0));
        QVERIFY(user.textOf("graphRefusal").contains("shares its id"));
        QVERIFY(!user.document.isModified());
    }

    void tidyUsesGraphvizOrElseColumns() {
        GraphUser user;
        user.click("graph-tidy");
        user.waitUntil([&] { return user.document.isModified(); });
        QVERIFY(!user.textOf("graphStatus").contains("Graphviz"));
        QCOMPARE(user.document.project().layout.size(), 6U);
        QVERIFY(user.node(0).x() < user.node(5).x());

        const auto guard = onlyProgramsIn(user.pathOf("."));
        user.click("graph-tidy");
        QVERIFY(user.textOf("graphStatus").contains("With Graphviz installed"));
        QVERIFY(user.state.scene().places() == columnsByDepth(user.state.scene().predecessors()));
    }

    void aBadGraphvizIsStoppedOrReplaced() {
#ifdef Q_OS_WIN
        QSKIP("The stand-in for dot is a shell script.");
#endif
        GraphUser user;
        const auto guard = onlyProgramsIn(user.pathOf("."));
        const auto install = [&](const QByteArray& script) {
            QFile::setPermissions(user.write("dot", "#!/bin/sh\n" + script),
                                  QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        };
        install("exec /bin/sleep 60\n");
        user.click("graph-tidy");
        QCOMPARE(user.textOf("graphStatus"), "Tidying…");
        user.click("graph-tidy");
        QVERIFY(user.textOf("graphStatus") != "Tidying…" && !user.document.isModified());

        TidyRun impatient(std::chrono::milliseconds(50));
        std::optional<TidyOutcome> outcome;
        connect(&impatient, &TidyRun::finished, this,
                [&](const NodePlaces&, TidyOutcome how) { outcome = how; });
        impatient.start({{}, {0}});
        user.waitUntil([&] { return outcome.has_value(); });
        QVERIFY(outcome == TidyOutcome::TimedOut);

        install("echo node 99 1 1\n");
        user.click("graph-tidy");
        user.waitUntil([&] { return user.document.isModified(); });
        QVERIFY(user.textOf("graphStatus").contains("Graphviz failed"));
    }
};

const bool graphRegistered = test::registerSuite<GraphTest>();

} // namespace taktline::ui

#include "GraphTest.moc"
