#include "core/edit/EquipmentEdits.h"
#include "core/edit/NamedDesigns.h"
#include "core/edit/Takt.h"
#include "core/edit/TaskEdits.h"
#include "tests/core/SampleLine.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

using namespace taktline;
using test::decimal;
using Ids = std::vector<std::string>;

namespace {

Project sampleProject() {
    Project project{.line = test::sampleLine()};
    project.line.rules = {.apart = {{"B", "C"}}, .together = {{"A", "B", "D"}}, .stations = {{"B", 1, 2}}};
    project.designs = {{.stations = {{.tasks = {"B", "C"}, .starts = {Decimal(0), Decimal(5)}}}}};
    project.layout = {{"B", {1, 2}}, {"C", {3, 4}}};
    return project;
}

} // namespace

class EditTest : public QObject {
    Q_OBJECT

private slots:
    void idsCountOn() {
        QCOMPARE(nextTaskId({}), "1");
        for (const auto& [last, next] :
             std::map<TaskId, TaskId>{{"6", "7"}, {"T009", "T010"}, {"99a", "100a"}, {"B", "C"}, {"Z", "Z1"}})
            QCOMPARE(nextTaskId({.tasks = {{.id = last}}}), next);
        QCOMPARE(nextTaskIds({.tasks = {{.id = "3"}, {.id = "1", .after = {"4"}}, {}}}, 2), (Ids{"2", "5"}));
    }

    void renamingReachesEveryReference() {
        Project project = sampleProject();
        renameTask(project, 1, "X");
        QCOMPARE(project.line.tasks[3].after, (Ids{"X", "C"}));
        QCOMPARE(project.line.rules, (Rules{{{"X", "C"}}, {{"A", "X", "D"}}, {{"X", 1, 2}}}));
        QCOMPARE(project.line.currentLine[0].tasks, (Ids{"A", "X"}));
        QCOMPARE(project.designs[0].stations[0].tasks, (Ids{"X", "C"}));
        QCOMPARE(project.layout.at("X"), (GraphPoint{1, 2}));
        renameTask(project, 1, "B");
        QCOMPARE(project, sampleProject());
    }

    void tasksMaySwapIds() {
        Project project = sampleProject();
        renameTasks(project, {{1, "C"}, {2, "B"}});
        QCOMPARE(project.line.tasks[3].after, (Ids{"C", "B"}));
        QCOMPARE(project.layout.at("C"), (GraphPoint{1, 2}));
        QCOMPARE(project.layout.at("B"), (GraphPoint{3, 4}));
    }

    void aRepeatedIdKeepsItsReferences() {
        Project project = sampleProject();
        project.line.tasks.push_back({.id = "B"});
        Project renamed = project;
        renameTask(renamed, 4, "E");
        QCOMPARE(renamed.line.tasks[3].after, (Ids{"B", "C"}));
        removeTasks(project, {4}, OrderThrough::Drop);
        QCOMPARE(project, sampleProject());
    }

    void removalLeavesNoReference() {
        Project project = sampleProject();
        removeTasks(project, {1}, OrderThrough::Drop);
        QCOMPARE(project.line.tasks[2].after, Ids{"C"});
        QCOMPARE(project.line.rules, (Rules{.together = {{"A", "D"}}}));
        QCOMPARE(project.line.currentLine[0].tasks, Ids{"A"});
        QCOMPARE(project.designs[0].stations[0], (NamedStation{.tasks = {"C"}, .starts = {Decimal(5)}}));
        QVERIFY(!project.layout.contains("B"));
    }

    void removalCanKeepTheOrder() {
        Project project = sampleProject();
        removeTasks(project, {1, 2}, OrderThrough::Keep);
        QCOMPARE(project.line.tasks[1].after, Ids{"A"});
    }

    void findsTheLoopThatALinkWouldClose() {
        const Line line = test::sampleLine();
        QCOMPARE(loopClosedBy(line, "D", "A"), (Ids{"D", "A", "B"}));
        QCOMPARE(loopClosedBy(line, "A", "A"), Ids{"A"});
        QCOMPARE(loopClosedBy(line, "B", "C"), Ids());
    }

    void equipmentEditsReachEveryReference() {
        Line line = test::sampleLine();
        renameEquipment(line, {{1, "E1"}});
        QCOMPARE(line.tasks[2].equipment, (Ids{"press", "E1"}));
        QCOMPARE(line.currentLine[2].equipment, std::optional(std::vector<InstalledUnit>{{.id = "E1"}}));
        QCOMPARE(nextEquipmentIds(line, 1), Ids{"E2"});
        removeEquipment(line, {1});
        QCOMPARE(line.tasks[2].equipment, Ids{"press"});
        QCOMPARE(line.currentLine[2].equipment, std::optional(std::vector<InstalledUnit>()));
        QCOMPARE(addMissingEquipment(line, {"jig", "press", "jig"}), Ids{"jig"});
        QCOMPARE(line.equipment.size(), 2U);
    }

    void aNamedDesignOutlivesEdits() {
        Project project{.line = test::sampleLine()};
        const CheckedLine line(project.line);
        const Design design{{sequentialStation(line, 1, {0, 1}), sequentialStation(line, 3, {2, 3})}};
        const NamedDesign named = namedDesign(line, {}, design);
        QCOMPARE(named.stations.size(), 3U);
        QCOMPARE(named.stations[2].tasks, (Ids{"C", "D"}));
        QCOMPARE(resolveDesign(line, named), design);

        removeTasks(project, {0, 1}, OrderThrough::Drop);
        const CheckedLine shorter(project.line);
        QCOMPARE(resolveDesign(shorter, named), Design{{sequentialStation(shorter, 3, {0, 1})}});
    }

    void theTaktIsExactOrRoundedDown() {
        const WorkingDay day{Decimal(810), Decimal(2), Decimal(8), Decimal(30), Decimal(90)};
        QCOMPARE(taktFor(day, "s"), Decimal(60));
        QCOMPARE(taktFor(day, "min"), Decimal(1));
        QCOMPARE(taktFor(day, "h"), decimal("0.0166"));
        QCOMPARE(taktFor(day, "TMU"), decimal("1666.6666"));
        QCOMPARE(taktFor({decimal("0.0001"), Decimal(3)}, "ms"), Decimal(864'000'000'000));
    }

    void aSenselessDayHasNoTakt() {
        const auto complaint = [](const WorkingDay& day, const char* unit = "s") {
            return test::errorOf([&] { taktFor(day, unit); });
        };
        VERIFY_CONTAINS(complaint({}), "demand");
        VERIFY_CONTAINS(complaint({Decimal(1)}, "ticks"), "time unit");
        VERIFY_CONTAINS(complaint({Decimal(1), Decimal(4)}), "24 hours");
        VERIFY_CONTAINS(complaint({.demand = Decimal(1), .breakMinutes = Decimal(480)}), "breaks");
        VERIFY_CONTAINS(complaint({.demand = Decimal(1), .availabilityPercent = Decimal(101)}),
                        "availability");
        VERIFY_CONTAINS(complaint({Decimal(1'000'000)}, "h"), "below 0.0001");
    }
};

const bool editRegistered = test::registerSuite<EditTest>();

#include "EditTest.moc"
