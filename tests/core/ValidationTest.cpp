#include "core/model/CheckedLine.h"
#include "core/model/Metric.h"
#include "core/model/Validation.h"
#include "tests/core/SampleLine.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

using namespace taktline;
using test::sampleLine;
using test::textOf;

class ValidationTest : public QObject {
    Q_OBJECT

private slots:
    void passesASoundLine() { QCOMPARE(textOf(validate(sampleLine())), ""); }

    void namesEachFault() {
        struct Case {
            void (*spoil)(Line&);
            const char* message;
            Subject subject;
            Aspect aspect = Aspect::Whole;
        };
        const std::vector<Case> cases{
            {[](Line& line) { line = {}; }, "no tasks", {}},
            {[](Line& line) { line.tasks[3].id = "B"; }, "Task id B is repeated", {Section::Tasks, 3}},
            {[](Line& line) { line.tasks[3].id = ""; },
             "number 4 in the list has no id",
             {Section::Tasks, 3}},
            {[](Line& line) { line.tasks[1].after = {"Z"}; },
             "Task B has the unknown predecessor Z",
             {Section::Tasks, 1},
             Aspect::Predecessors},
            {[](Line& line) { line.tasks[0].after = {"D"}; },
             "A -> B -> D -> A",
             {Section::Tasks, 0},
             Aspect::Predecessors},
            {[](Line& line) { line.tasks[2].after = {"C"}; },
             "C -> C",
             {Section::Tasks, 2},
             Aspect::Predecessors},
            {[](Line& line) { line.tasks[2].time = Decimal(-1); },
             "Task C has a negative time",
             {Section::Tasks, 2},
             Aspect::Time},
            {[](Line& line) { line.tasks[1].area = mostTotalArea; },
             "total area over the limit",
             {Section::Tasks, 1},
             Aspect::Area},
            {[](Line& line) { line.tasks[0].equipment = {"saw"}; },
             "unknown equipment saw",
             {Section::Tasks, 0},
             Aspect::Equipment},
            {[](Line& line) { line.equipment[1].cost = Decimal(-1); },
             "negative cost",
             {Section::Equipment, 1},
             Aspect::Cost},
            {[](Line& line) {
                 line.rules.apart = {{"A", "Z"}};
             },
             "unknown task Z",
             {Section::Apart, 0}},
            {[](Line& line) {
                 line.rules.together = {{"A", "A"}};
             },
             "task A twice",
             {Section::Together, 0}},
            {[](Line& line) {
                 line.rules.stations = {{"A", 3, 2}};
             },
             "stations 3 to 2",
             {Section::StationRules, 0},
             Aspect::Stations},
            {[](Line& line) { line.currentLine[2].tasks = {"A"}; },
             "Task A stands twice",
             {Section::CurrentLine, 2}},
        };
        for (const Case& each : cases) {
            Line line = sampleLine();
            each.spoil(line);
            const std::vector<Diagnostic> found = validate(line);
            VERIFY_CONTAINS(textOf(found), each.message);
            QVERIFY2(found.front().subject == each.subject, each.message);
            QVERIFY2(found.front().aspect == each.aspect, each.message);
            VERIFY_CONTAINS(test::errorOf([&] { return CheckedLine(line); }), each.message);
        }
    }

    void leavesAPlaceholderInAnIdAlone() {
        Line line = sampleLine();
        line.currentLine[2].tasks = {"%2"};
        VERIFY_CONTAINS(textOf(validate(line)), "Station 3 of the current line names the unknown task %2.");
    }

    void onlyWarnsOfAnIdleRule() {
        Line line = sampleLine();
        line.rules.apart = {{"A"}};
        VERIFY_CONTAINS(textOf(validate(line)), "no effect");
        QCOMPARE(CheckedLine(line).taskCount(), 4);
    }

    void refusesNonsenseStudies() {
        Line line = sampleLine();
        Study study{.minimize = {Objective::Area, Objective::Area, Objective::Moves}};
        study.limits[Objective::Stations] = test::decimal("2.5");
        study.limits[Objective::CycleTime] = Decimal(-1);
        for (const char* message : {"area twice", "only when rebalancing", "whole number", "negative"})
            VERIFY_CONTAINS(textOf(validate(line, study)), message);

        const Study rebalance{.rebalance = true};
        QVERIFY(validate(line, rebalance).empty());
        line.rules.stations = {{"C", 2, 2}};
        VERIFY_CONTAINS(textOf(validate(line, rebalance)), "station 2, which is down");
        line.currentLine.clear();
        VERIFY_CONTAINS(textOf(validate(line, rebalance)), "no current line");
    }

    void numberedObjectivesMatchTheirRows() {
        QVERIFY(objectiveWithKey("operators") == operatorsObjective);
        QVERIFY(objectiveWithKey("extra_copies") == extraCopiesObjective);
        QVERIFY(objectiveWithKey("equipment_kinds") == equipmentKindsObjective);
    }

    void ordersTasksAfterTheirPredecessors() {
        Line line = sampleLine();
        std::swap(line.tasks[0], line.tasks[3]);
        QCOMPARE(CheckedLine(line).order(), (std::vector{3, 1, 2, 0}));
    }
};

const bool hasValidationTest = test::registerSuite<ValidationTest>();

#include "ValidationTest.moc"
