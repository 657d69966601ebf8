#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"
#include "tests/ui/LineGestures.h"
#include "ui/graph/GraphView.h"

#include <QTableView>

namespace taktline::ui {
namespace {

/// A tab and a line end stand for their keys.
void typeKeys(Driver& user, const QByteArray& text) {
    for (const char letter : text) {
        if (letter == '\n' || letter == '\t')
            user.press(letter == '\n' ? Qt::Key_Return : Qt::Key_Tab);
        else
            QTest::keyClick(user.window.focusWidget(), letter);
    }
}

void drawThreeLinkedTasks(Driver& user) {
    auto* graph = user.find<GraphView>("graphView");
    user.waitUntil([&] { return graph->isVisible(); });
    int x = 150;
    for (const char* task : {"Base\n20\n", "Arm\n20\n", "Spring\n20\n"}) {
        QTest::mouseDClick(graph, Qt::LeftButton, {}, {x, graph->height() / 2});
        typeKeys(user, task);
        x += 250;
    }
    for (const TaskIndex task : {0, 1}) {
        const QPoint from = graph->nodeRect(task).center().toPoint();
        const QPoint to = graph->nodeRect(task + 1).center().toPoint();
        QTest::mousePress(graph, Qt::LeftButton, {}, from);
        QTest::mouseMove(graph, (from + to) / 2);
        QTest::mouseMove(graph, to);
        QTest::mouseRelease(graph, Qt::LeftButton, {}, to);
    }
}

void typeThreeMoreTasks(Driver& user) {
    auto* table = user.find<QTableView>("taskTable");
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                      table->visualRect(table->model()->index(3, 1)).center());
    typeKeys(user, "Cord\t20\t\t3\nSocket\t9.5\t\t4\nShade\t30\t\t5\n");
}

/// "Base 20; Arm 20 after 1".
QString tasksOf(const Line& line) {
    QStringList tasks;
    for (const Task& task : line.tasks) {
        tasks << QString::fromStdString(task.name + ' ' + task.time.toString());
        for (const TaskId& before : task.after)
            tasks.last() += " after " + QString::fromStdString(before);
    }
    return tasks.join("; ");
}

} // namespace

/// An engineer's first line from end to end, by mouse and keyboard alone.
class StoryTest : public QObject {
    Q_OBJECT

private slots:
    void aLineIsBuiltSolvedReworkedUndoneRedoneSavedAndReopened() {
        Driver user;
        user.click("newLine");
        const Project empty = user.document.project();
        drawThreeLinkedTasks(user);
        typeThreeMoreTasks(user);
        QCOMPARE(tasksOf(user.document.line()),
                 "Base 20; Arm 20 after 1; Spring 20 after 2; Cord 20 after 3; "
                 "Socket 9.5 after 4; Shade 30 after 5");

        // One, two, three and five stations reach 119.5, 60, 40 and 30 s. A fourth gains nothing.
        user.click("balancePageButton");
        user.solve();
        const QString verdict = user.textOf("verdict");
        QCOMPARE(verdict, "4 designs, all proven optimal");
        user.clickPoint(3, 40);
        user.click("workOnDesignButton");
        QCOMPARE(stationsShown(user), "1 2 | 3 4 | 5 6");
        dragTask(user, "3", 1);
        QCOMPARE(stationsShown(user), "1 2 3 | 4 | 5 6");
        const Project finished = user.document.project();

        const int steps = user.document.undoStack().count();
        for (int step = 0; step < steps; ++step)
            user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.document.project() == empty);
        QVERIFY(user.document.isOutOfDate());
        for (int step = 0; step < steps; ++step)
            user.press(Qt::Key_Y, Qt::ControlModifier);
        QVERIFY(user.document.project() == finished);
        QCOMPARE(stationsShown(user), "1 2 3 | 4 | 5 6");

        user.willType(user.pathOf("lamp"));
        user.press(Qt::Key_S, Qt::ControlModifier);
        user.press(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(user.document.project() == empty);
        user.open(user.pathOf("lamp.yaml"));
        QVERIFY(user.document.project() == finished);
        QVERIFY(!user.document.isModified() && !user.document.isOutOfDate());
        QCOMPARE(user.textOf("verdict"), verdict);
        QCOMPARE(user.document.answer()->chosen()->values.stations, 3);
        user.click("linePageButton");
        QCOMPARE(stationsShown(user), "1 2 3 | 4 | 5 6");
    }
};

const bool storyRegistered = test::registerSuite<StoryTest>();

} // namespace taktline::ui

#include "StoryTest.moc"
