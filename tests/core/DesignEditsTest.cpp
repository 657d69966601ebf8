#include "core/edit/InstalledEquipment.h"
#include "core/edit/NamedDesigns.h"
#include "core/edit/Pins.h"
#include "core/edit/StationEdits.h"
#include "tests/core/SampleLine.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

#include <random>

namespace taktline {

class DesignEditsTest : public QObject {
    Q_OBJECT

    enum : TaskIndex { A, B, C, D };
    using Ids = std::vector<TaskId>;
    using Units = std::vector<InstalledUnit>;

    static NamedDesign designOf(const std::vector<Ids>& stations) {
        NamedDesign design;
        for (const Ids& tasks : stations)
            design.stations.push_back({.tasks = tasks});
        return design;
    }

    /// A letter a station: allowed, over a limit, or against a rule.
    static QString fitsOf(const Line& line, const Study& study, const NamedDesign& design, TaskIndex task) {
        QString letters;
        for (const StationFit& each : stationFits(CheckedLine(line), study, design, task))
            letters += "aox"[static_cast<int>(each.fit)];
        return letters;
    }

private slots:
    void takesTheNearestPlaceThatKeepsPrecedence() {
        const CheckedLine line(test::sampleLine());
        const auto orderAfter = [&](const Ids& station, const TaskMove& move) {
            return withMove(line, designOf({station}), move).stations[0].tasks;
        };
        QCOMPARE(orderAfter({"A", "B", "D"}, {C, 1, 0}), (Ids{"A", "C", "B", "D"}));
        QCOMPARE(orderAfter({"A", "B", "D"}, {C, 1}), (Ids{"A", "B", "C", "D"}));
        QCOMPARE(orderAfter({"D", "A"}, {C, 1}), (Ids{"A", "C", "D"}));
        QCOMPARE(orderAfter({"A", "gone", "B"}, {B, 0}), Ids{"A"});
    }

    void lightsTheStationsThatMayTakeATask() {
        Line line = test::sampleLine();
        Study study;
        study.limits[Objective::CycleTime] = Decimal(45);
        const NamedDesign design = designOf({{}, {"A"}, {"B"}, {"C"}, {"D"}, {}});
        QCOMPARE(fitsOf(line, study, design, C), "xaoaax");
        QCOMPARE(fitsOf(line, study, designOf({{}, {"A"}, {}}), D), "xaa");
        line.rules.apart = {{"C", "D"}};
        line.rules.stations = {{"C", 3, 6}};
        QCOMPARE(fitsOf(line, study, design, C), "xxoaxx");
    }

    void anyRunOfMovesKeepsEachStationInOrder() {
        const CheckedLine line(test::sampleLine());
        std::mt19937 random(3);
        for (const Work work : {Work::Sequential, Work::Parallel}) {
            NamedDesign design = designOf({{"A", "B", "C", "D"}, {}, {}});
            design.work = work;
            for (int step = 0; step < 300; ++step) {
                const auto below = [&](unsigned end) { return static_cast<int>(random() % end); };
                const TaskMove move{below(4), 1 + below(3), below(4)};
                design = withMove(line, design, move);
                const Design resolved = resolveDesign(line, design);
                const std::vector<int> stationOf = stationOfEachTask(line, resolved);
                QCOMPARE(stationOf[move.task], move.station);
                for (const Violation& fault : evaluate(line, studyFor({}, design), resolved).violations)
                    QVERIFY2(fault.breach == Breach::Precedence &&
                                 stationOf[fault.tasks[0]] < stationOf[fault.tasks[1]],
                             fault.message.c_str());
            }
        }
    }

    void listsReadyTasksFirst() {
        const CheckedLine line(test::sampleLine());
        QCOMPARE(waitingTasks(line, resolveDesign(line, designOf({{"C"}}))),
                 (std::vector<WaitingTask>{{A, true}, {B, false}, {D, false}}));
        QCOMPARE(vanishedTasks(line, designOf({{"A", "Z"}})), Ids{"Z"});
    }

    void pinsFollowTheirStations() {
        Project project{.line = test::sampleLine(), .designs = {designOf({{"A"}, {"B"}, {"C", "D"}})}};
        std::vector<StationRule>& rules = project.line.rules.stations;
        rules = {{"A", 1, 1}, {"B", 2, 2}, {"C", 3, 3}, {"D", 2, 9}};
        insertStation(project, 0, 2);
        QCOMPARE(rules, (std::vector<StationRule>{{"A", 1, 1}, {"B", 3, 3}, {"C", 4, 4}, {"D", 2, 9}}));
        removeStation(project, 0, 3);
        QCOMPARE(rules, (std::vector<StationRule>{{"A", 1, 1}, {"C", 3, 3}, {"D", 2, 9}}));
        QCOMPARE(project.designs[0], designOf({{"A"}, {}, {"C", "D"}}));
        clearPins(project.line.rules);
        QCOMPARE(rules, (std::vector<StationRule>{{"D", 2, 9}}));
    }

    void rulesFollowTheStationsOfTheCurrentLine() {
        using Ranges = std::vector<StationRule>;
        using Lists = std::vector<OnlyAtRule>;
        Project project{.line = test::sampleLine()};
        project.line.currentLine = {{.tasks = {"A"}}, {.tasks = {"B"}}, {.tasks = {"C", "D"}}};
        Rules& rules = project.line.rules;
        rules.stations = {{"A", 1, 2}, {"B", 2, 3}, {"C", 2, 2}, {"D", 3, 9}};
        rules.onlyAt = {{"B", {2}}, {"C", {2, 3}}, {"D", {4}}};
        insertStation(project, currentLineSlot, 2);
        QCOMPARE(rules.stations, (Ranges{{"A", 1, 3}, {"B", 3, 4}, {"C", 3, 3}, {"D", 4, 10}}));
        QCOMPARE(rules.onlyAt, (Lists{{"B", {3}}, {"C", {3, 4}}, {"D", {5}}}));
        removeStation(project, currentLineSlot, 3);
        QCOMPARE(rules.stations, (Ranges{{"A", 1, 2}, {"B", 3, 3}, {"D", 3, 9}}));
        QCOMPARE(rules.onlyAt, (Lists{{"C", {3}}, {"D", {4}}}));
        const Rules before = rules;
        insertStation(project, currentLineSlot, 4);
        QVERIFY(rules == before);
    }

    void equipmentStaysWhenATaskMoves() {
        Project project{.line = test::sampleLine()};
        moveTask(project, CheckedLine(project.line), currentLineSlot, {B, 2});
        Line& line = project.line;
        QCOMPARE(installedUnits(line, line.currentLine[0]), (Units{{"press", "front"}}));
        QCOMPARE(installedUnits(line, line.currentLine[1]), (Units{{"press", "rear"}, {"driver"}}));
        QCOMPARE(missingUnits(line, line.currentLine[1]), (Units{{"press", "front"}}));
        installMissingUnits(line, line.currentLine[1]);
        QCOMPARE(installedUnits(line, line.currentLine[1]).size(), 3U);
    }

    void equipmentSurvivesANewCurrentLine() {
        Line line = test::sampleLine();
        line.currentLine[0].name = "OP10";
        NamedDesign design = designOf({{"A"}, {"B", "C", "D"}});
        design.stations[1].name = "OP10";
        const std::vector<CurrentStation> stations = asCurrentLine(line, design);
        QCOMPARE(stations.size(), 4U);
        QVERIFY(installedUnits(line, stations[0]).empty());
        QCOMPARE(installedUnits(line, stations[1]), (Units{{"press", "front"}}));
        QVERIFY(stations[2].down && stations[2].tasks.empty());
        QCOMPARE(installedUnits(line, stations[2]), (Units{{"press", "rear"}, {"driver"}}));
        QCOMPARE(installedUnits(line, stations[3]), Units{{"driver"}});
    }
};

const bool designEditsRegistered = test::registerSuite<DesignEditsTest>();

} // namespace taktline

#include "DesignEditsTest.moc"
