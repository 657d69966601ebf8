#include "core/edit/LinkEdits.h"
#include "core/edit/TaskCopies.h"
#include "core/edit/TaskEdits.h"
#include "tests/support/Suite.h"

#include <QTest>

#include <random>

namespace taktline {

class GraphEditsTest : public QObject {
    Q_OBJECT

    static Line randomLine(std::mt19937& random, bool withLoops) {
        Line line;
        const unsigned size = 1 + random() % 25;
        for (unsigned task = 0; task < size; ++task) {
            line.tasks.push_back({.id = std::to_string(task)});
            for (unsigned before = 0; before < (withLoops ? size : task); ++before)
                if (random() % 7 == 0)
                    line.tasks.back().after.push_back(std::to_string(before));
        }
        std::ranges::shuffle(line.tasks, random);
        return line;
    }

    static std::vector<std::vector<bool>> closure(const Line& line) {
        const Links predecessors = knownPredecessors(line);
        std::vector<std::vector<bool>> reached(predecessors.size());
        for (TaskIndex task = 0; task < std::ssize(predecessors); ++task)
            reached[task] = reachedFrom(predecessors, {task});
        return reached;
    }

    static bool overlap(const NodePlaces& places) {
        for (std::size_t a = 0; a < places.size(); ++a)
            for (std::size_t b = 0; b < a; ++b)
                if (std::abs(places[a].x - places[b].x) < nodeWidth &&
                    std::abs(places[a].y - places[b].y) < nodeHeight)
                    return true;
        return false;
    }

private slots:
    void exactlyTheRedundantLinksGo() {
        std::mt19937 random(1);
        for (int round = 0; round < 100; ++round) {
            const bool withLoops = round % 4 == 0;
            Line line = randomLine(random, withLoops);
            const auto order = closure(line);
            removeLinks(line, redundantLinks(knownPredecessors(line)));
            QVERIFY(closure(line) == order);
            const Links kept = knownPredecessors(line);
            for (TaskIndex task = 0; !withLoops && task < std::ssize(kept); ++task) {
                for (const TaskIndex before : kept[task]) {
                    Line fewer = line;
                    removeLinks(fewer, {{before, task}});
                    QVERIFY(closure(fewer) != order);
                }
            }
        }
    }

    void columnsRunLeftToRightWithoutOverlap() {
        std::mt19937 random(2);
        for (int round = 0; round < 200; ++round) {
            const bool withLoops = round % 4 == 0;
            const Links predecessors = knownPredecessors(randomLine(random, withLoops));
            const NodePlaces places = columnsByDepth(predecessors);
            QVERIFY(!overlap(places));
            for (TaskIndex task = 0; !withLoops && task < std::ssize(places); ++task)
                for (const TaskIndex before : predecessors[task])
                    QVERIFY(places[before].x < places[task].x);
        }
    }

    void tasksWithoutAPlaceGetAFreeOne() {
        const Project project{
            .line = {.tasks = {{.id = "A"}, {.id = "B"}, {.id = "C", .after = {"A", "X"}}, {.id = "A"}}},
            .layout = {{"A", {8, 8}}, {"B", {8 + columnPitch, 8}}}};
        const NodePlaces places = placeTasks(project);
        QVERIFY((places[0] == GraphPoint{8, 8}));
        QVERIFY((places[2] == GraphPoint{8 + columnPitch, 8 + rowPitch}));
        QVERIFY(!overlap(places));
    }

    void newPlacesCoverNoNodeOfAnyLayout() {
        for (unsigned seed = 1; seed <= 200; ++seed) {
            std::mt19937 random(seed);
            Project project{.line = randomLine(random, seed % 2 == 0)};
            NodePlaces stored;
            for (const Task& task : project.line.tasks) {
                const GraphPoint wanted{static_cast<int>(random() % 900) - 450,
                                        static_cast<int>(random() % 400) - 200};
                if (random() % 2 == 0)
                    project.layout[task.id] = stored.emplace_back(freePlace(stored, wanted));
            }
            QVERIFY2(!overlap(placeTasks(project)), qPrintable(QString("Seed %1").arg(seed)));
        }
    }

    void copiesGetNewIdsAndKeepInnerLinksAndEquipment() {
        const Line line{.tasks = {{.id = "A"},
                                  {.id = "B", .after = {"A"}, .equipment = {"press"}},
                                  {.id = "C", .after = {"A", "B"}}},
                        .equipment = {{.id = "drill"}, {.id = "press"}}};
        Project other{.line = {.tasks = {{.id = "7"}}}};
        pasteTasks(other, copyTasks(line, {{0, 0}, {200, 50}, {400, 0}}, {1, 2}), {10, 10});
        QVERIFY(
            (other.line ==
             Line{.tasks = {{.id = "7"}, {.id = "8", .equipment = {"press"}}, {.id = "9", .after = {"8"}}},
                  .equipment = {{.id = "press"}}}));
        QVERIFY((other.layout == std::map<TaskId, GraphPoint>{{"8", {10, 60}}, {"9", {210, 10}}}));
    }
};

const bool graphEditsRegistered = test::registerSuite<GraphEditsTest>();

} // namespace taktline

#include "GraphEditsTest.moc"
