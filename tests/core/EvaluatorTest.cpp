#include "core/model/KeyFigures.h"
#include "tests/core/SampleLine.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

#include <cmath>

using namespace taktline;
using test::decimal;
using test::sampleLine;

namespace {

using Breaches = std::vector<Breach>;

Evaluation judged(const std::vector<int>& stationOf, const Study& study = {},
                  const Line& data = sampleLine()) {
    const CheckedLine line(data);
    return evaluate(line, study, sequentialDesign(line, stationOf));
}

/// All four tasks in one station.
Evaluation scheduled(const std::vector<int>& starts, const Line& data = sampleLine()) {
    Station station{.tasks = {0, 1, 2, 3}};
    for (const int start : starts)
        station.starts.emplace_back(start);
    return evaluate(CheckedLine(data), {.work = Work::Parallel}, {{station}});
}

Breaches breachesOf(const Evaluation& evaluation) {
    Breaches breaches;
    for (const Violation& violation : evaluation.violations)
        breaches.push_back(violation.breach);
    return breaches;
}

} // namespace

class EvaluatorTest : public QObject {
    Q_OBJECT

private slots:
    void measuresANewLine() {
        const Evaluation result = judged({1, 1, 2, 2});
        QVERIFY(result.feasible());
        QCOMPARE(result.values.stations, 2);
        QCOMPARE(result.values.cycleTime, Decimal(40));
        QCOMPARE(result.values.area, Decimal(3));
        QCOMPARE(result.values.equipmentCost, Decimal(900 + 900 + 120));
        QCOMPARE(result.values.text(Objective::Imbalance), "0.0625000000");
        QCOMPARE(result.values.moves, 0);
    }

    void countsSkippedStationsOfANewLine() { QCOMPARE(judged({1, 1, 4, 4}).values.stations, 4); }

    void buysFixedUnitsByPositionAndMovableOnesByStation() {
        QCOMPARE(judged({1, 1, 1, 1}).values.equipmentCost, Decimal(2 * 900 + 120));
        QCOMPARE(judged({1, 1, 1, 2}).values.equipmentCost, Decimal(2 * 900 + 2 * 120));
        Line line = sampleLine();
        line.tasks[2].position = "front";
        QCOMPARE(judged({1, 1, 1, 1}, {}, line).values.equipmentCost, Decimal(900 + 120));
    }

    void rebalances() {
        const Study study{.rebalance = true};
        const Evaluation result = judged({1, 1, 3, 3}, study);
        QVERIFY(result.feasible());
        QCOMPARE(result.values.stations, 2);
        QCOMPARE(result.values.moves, 2);
        QCOMPARE(result.values.equipmentCost, Decimal(900));
        QCOMPARE(breachesOf(judged({1, 1, 2, 3}, study)), Breaches{Breach::Unavailable});
        QCOMPARE(breachesOf(judged({1, 1, 3, 4}, study)), Breaches{Breach::Unavailable});
    }

    void holdsEachLimitExactly() {
        const PerObjective<const char*> values{{"2", "40", "3", "900", "0.0625", "2"}};
        for (const Objective objective : allObjectives) {
            Study study{.rebalance = true};
            study.limits[objective] = decimal(values[objective]);
            QVERIFY(judged({1, 1, 3, 3}, study).feasible());
            *study.limits[objective] -= decimal(isCount(objective) ? "1" : "0.0001");
            const Evaluation result = judged({1, 1, 3, 3}, study);
            QVERIFY(!result.feasible());
            QCOMPARE(result.violations.front().breach, Breach::Limit);
        }
    }

    void checksAssignmentAndPrecedence() {
        QCOMPARE(breachesOf(judged({1, 1, 1, 0})), Breaches{Breach::Assignment});
        QCOMPARE(breachesOf(judged({2, 1, 2, 2})), Breaches{Breach::Precedence});
        const CheckedLine line(sampleLine());
        const auto breaches = [&](const Design& design) { return breachesOf(evaluate(line, {}, design)); };
        QCOMPARE(breaches({{{1, {1, 0, 2, 3}}}}), Breaches{Breach::Precedence});
        QCOMPARE(breaches({{{1, {0, 1, 2, 3}}, {2, {3}}}}), Breaches{Breach::Assignment});
        QCOMPARE(breaches({{{1, {0, 1, 2, 3, 9}}}}), Breaches{Breach::Assignment});
        QCOMPARE(breaches({{{1, {0}}, {1, {1, 2, 3}}}}).front(), Breach::Assignment);
    }

    void checksTheRules() {
        Line line = sampleLine();
        line.rules = {.apart = {{"B", "C"}}, .together = {{"A", "B"}}, .stations = {{"D", 2, 3}}};
        QVERIFY(judged({1, 1, 2, 3}, {}, line).feasible());
        QCOMPARE(breachesOf(judged({1, 1, 1, 2}, {}, line)), Breaches{Breach::Apart});
        QCOMPARE(breachesOf(judged({1, 2, 1, 2}, {}, line)), Breaches{Breach::Together});
        QCOMPARE(breachesOf(judged({1, 1, 2, 4}, {}, line)), Breaches{Breach::StationRule});
    }

    void letsPositionsWorkInParallel() {
        const Evaluation result = scheduled({0, 10, 10, 40});
        QVERIFY(result.feasible());
        QCOMPARE(result.values.cycleTime, Decimal(55));
        QCOMPARE(result.values.heaviestWork, Decimal(75));
    }

    void refusesABadSchedule() {
        QCOMPARE(breachesOf(scheduled({0, 10, 9, 40})), Breaches{Breach::Schedule});
        QCOMPARE(breachesOf(scheduled({-1, 10, 10, 40})), Breaches{Breach::Schedule});
        QCOMPARE(breachesOf(scheduled({})), Breaches{Breach::Schedule});
        Line sharedTool = sampleLine();
        sharedTool.tasks[1].equipment = {"driver"};
        QCOMPARE(breachesOf(scheduled({0, 10, 10, 40}, sharedTool)), Breaches{Breach::Schedule});
        QVERIFY(scheduled({0, 10, 40, 60}, sharedTool).feasible());
        Line noPositions = sampleLine();
        noPositions.tasks[1].position = noPositions.tasks[2].position = "";
        QCOMPARE(breachesOf(scheduled({0, 10, 39, 60}, noPositions)), Breaches{Breach::Schedule});
    }

    void givesKeyFigures() {
        const KeyFigures figures = keyFigures(judged({1, 2, 1, 2}), {.time = "s"});
        QCOMPARE(figures.unitsPerHour.value_or(0), 80.0);
        QCOMPARE(figures.efficiency, 75.0 / 90);
        QCOMPARE(figures.idleTime, Decimal(15));
        QCOMPARE(figures.smoothness, 15.0);
        QCOMPARE(figures.bottleneck, 2);
        QCOMPARE(keyFigures(judged({1, 1, 3, 3}), {}).smoothness, std::sqrt(40.0 * 40 + 5 * 5));
        QVERIFY(!keyFigures(judged({1, 1, 1, 1}), {.time = "beats"}).unitsPerHour);
        QCOMPARE(secondsPerUnit("TMU").value_or(0), 0.036);
    }

    void copesWithoutWork() {
        const Evaluation result = judged({1}, {}, {.tasks = {{.id = "A"}}});
        QVERIFY(result.feasible());
        QCOMPARE(result.values.imbalance(), 0.0);
        QVERIFY(!keyFigures(result, {.time = "s"}).unitsPerHour);
    }
};

const bool hasEvaluatorTest = test::registerSuite<EvaluatorTest>();

#include "EvaluatorTest.moc"
