#include "core/edit/TaskEdits.h"
#include "tests/saving/RandomProject.h"
#include "tests/support/Scratch.h"
#include "tests/support/Suite.h"
#include "ui/document/Document.h"
#include "ui/document/ProjectPatch.h"

#include <QTest>

namespace taktline::ui {

class RandomWorkTest : public QObject {
    Q_OBJECT

private slots:
    void anyHalfFinishedProjectReopensWhole() {
        const test::Scratch folder;
        for (unsigned seed = 1; seed <= 500; ++seed) {
            const Project project = test::RandomProject(seed).project();
            const std::string text = io::projectText(project);
            QVERIFY2(io::parseProject(text, "saved.yaml").project == project, text.c_str());
            if (seed % 50 == 0) {
                io::saveProject(project, folder.path("line.yaml"));
                QVERIFY(io::loadProject(folder.path("line.yaml")).project == project);
            }
        }
    }

    void anyRunOfEditsUndoesToTheStartAndRedoesToTheEnd() {
        for (unsigned seed = 1; seed <= 60; ++seed) {
            test::RandomProject random(seed);
            Document document;
            document.reset({.project = random.project()}, {});
            QUndoStack& stack = document.undoStack();
            std::vector<Project> states{document.project()};
            for (int step = 0; step < 80; ++step) {
                if (random.below(8) == 0) {
                    stack.setIndex(random.below(stack.count() + 1));
                    QVERIFY(document.project() == states[stack.index()]);
                }
                Project wanted = document.project();
                random.edit(wanted);
                document.edit(
                    "edit", [&](Project& project) { project = wanted; },
                    random.below(2) == 0 ? "typing" : "");
                QVERIFY(document.project() == wanted);
                states.resize(stack.count() + 1);
                states[stack.index()] = wanted;
            }
            QVERIFY(stack.count() > 0);
            stack.setIndex(stack.count());
            while (stack.canUndo()) {
                stack.undo();
                QVERIFY(document.project() == states[stack.index()]);
            }
            QVERIFY(document.project() == test::RandomProject(seed).project());
            QVERIFY(!document.isModified());
            while (stack.canRedo()) {
                stack.redo();
                QVERIFY(document.project() == states[stack.index()]);
            }
        }
    }

    void anEditMadeByAListenerUndoesInOrder() {
        Document document;
        document.reset({}, {});
        connect(
            &document, &Document::lineChanged, this,
            [&] { document.edit("place", [](Project& project) {
                      project.layout["A"] = {1, 2};
                  }); },
            Qt::SingleShotConnection);
        document.edit("add", [](Project& project) { project.line.tasks.push_back({.id = "A"}); });
        QTRY_COMPARE(document.undoStack().count(), 2);
        QCOMPARE(document.undoStack().undoText(), "place");
        document.undoStack().setIndex(0);
        QVERIFY(document.project() == Project());
    }

    void anUndoStepHoldsOnlyWhatChanged() {
        Project before{.designs = {{.name = "Kept"}}};
        for (int i = 0; i < 10'000; ++i) {
            const TaskId id = std::to_string(i);
            before.line.tasks.push_back({.id = id, .after = {std::to_string(i / 2)}});
            before.layout[id] = {i, i};
            before.designs[0].stations.resize(1 + i / 10);
            before.designs[0].stations.back().tasks.push_back(id);
        }
        Project after = before;
        renameTask(after, 4000, "Weld");
        removeTasks(after, {100, 3000}, OrderThrough::Keep);
        after.line.tasks.insert(after.line.tasks.begin(), {.id = "First"});
        std::ranges::reverse(after.line.tasks);
        QVERIFY(ProjectPatch(before, after).itemCount() < 20);
        QVERIFY(ProjectPatch(after, before).itemCount() < 20);
        QVERIFY(ProjectPatch(before, after).appliedTo(before) == after);
    }
};

const bool randomWorkRegistered = test::registerSuite<RandomWorkTest>();

} // namespace taktline::ui

#include "RandomWorkTest.moc"
