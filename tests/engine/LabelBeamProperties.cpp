#include "core/engine/Obstacles.h"
#include "core/engine/general/BoxSlicer.h"
#include "core/engine/general/LabelBeam.h"
#include "core/engine/general/TimetableCuts.h"
#include "core/model/Validation.h"
#include "tests/engine/BruteForce.h"
#include "tests/engine/RandomLine.h"
#include "tests/support/Suite.h"

#include <QTest>

using namespace taktline;
using namespace taktline::engine;

/// In a whole run, annealing can find what a faulty exact search has missed. Here those searches stand alone.
class LabelBeamProperties : public QObject {
    Q_OBJECT

private slots:
    void anExhaustiveBeamFindsTheLowestCosts() {
        RunClock clock({.timeLimit = std::chrono::hours(1)}, {});
        Budget budget(clock);
        int found = 0;
        int cut = 0;
        for (int seed = 1; seed <= 900 * test::thoroughness(); ++seed) {
            Random random(seed);
            Line data = equippedLine(random, seed % 4 == 0);
            const std::optional<ProductCap> cap =
                seed % 3 == 0 ? std::optional(test::addRandomProducts(random, data)) : std::nullopt;
            const CheckedLine line(data);
            Study study = randomQuestion(random, line);
            study.productCap = study.work == Work::Sequential ? cap : std::nullopt;
            if (hasErrors(validate(data, study)))
                continue;
            const Graph graph(line, study.rebalance, study.productLimit());
            if (findObstacle(line, study, graph))
                continue;

            const Archive truth = test::bruteForceFront(line, study);
            const GeneralInstance instance(line, study, graph);
            const Constraints constraints =
                BoxSlicer(instance, study).constraints(scoreLimits(study.limits, line.totalTime()));
            for (const LabelBeamPlan plan : {LabelBeamPlan{Direction::Forward, 1000, 1000},
                                             {Direction::Backward, 1000, 1000},
                                             {Direction::Forward, 1, 4},
                                             {Direction::Backward, 2, 50}}) {
                const LabelBeamOutcome outcome =
                    searchWithLabels(instance, constraints, plan, random, budget);
                const QByteArray which = QByteArray::number(seed);
                QVERIFY2(outcome.exhaustive || plan.width < 1000, which);
                cut += static_cast<int>(!outcome.exhaustive);
                QVERIFY2(!outcome.exhaustive || outcome.plan.has_value() != truth.designs().empty(), which);
                if (!outcome.plan)
                    continue;
                ++found;
                const Evaluation evaluation = evaluate(line, study, designOf(instance, *outcome.plan));
                QVERIFY2(evaluation.feasible(), which);
                const Objective lowered = study.minimize.front();
                QCOMPARE(evaluation.values.score(lowered), outcome.costs.*constraints.lowered);
                QVERIFY2(!outcome.exhaustive ||
                             evaluation.values.score(lowered) == truth.designs().front().scores()[lowered],
                         which);
            }
        }
        QVERIFY(found > 1000 && cut > 100);
    }

    void cutsOfTimetablesFindTheLeastCostAndNoLess() {
        RunClock clock({.timeLimit = std::chrono::hours(1)}, {});
        Budget budget(clock);
        int found = 0;
        for (int seed = 1; seed <= 500 * test::thoroughness(); ++seed) {
            Random random(seed);
            const Line data = equippedLine(random, seed % 4 == 0);
            const CheckedLine line(data);
            Study study = randomQuestion(random, line);
            study.work = Work::Parallel;
            study.minimize = {Objective::EquipmentCost};
            study.limits[Objective::CycleTime] =
                std::max(std::ranges::max(data.tasks, {}, &Task::time).time,
                         Decimal::fromTicks(line.totalTime().ticks() * (15 + random.below(35)) / 100));
            if (hasErrors(validate(data, study)))
                continue;
            const Graph graph(line, study.rebalance);
            if (findObstacle(line, study, graph))
                continue;

            const Archive truth = test::bruteForceFront(line, study);
            const GeneralInstance instance(line, study, graph);
            Constraints constraints =
                BoxSlicer(instance, study).constraints(scoreLimits(study.limits, line.totalTime()));
            TimetableCuts cuts(instance);
            const QByteArray which = QByteArray::number(seed);
            if (!truth.designs().empty()) {
                ++found;
                constraints.most.cost = truth.designs().front().scores()[Objective::EquipmentCost];
                const TimetableCuts::Outcome outcome = cuts.search(constraints, 100'000'000, budget);
                QVERIFY2(outcome.verdict == Verdict::Found, which);
                const Evaluation evaluation = evaluate(line, study, designOf(instance, outcome.plan));
                QVERIFY2(evaluation.feasible() &&
                             evaluation.values.equipmentCost.ticks() == constraints.most.cost,
                         which);
                --constraints.most.cost;
            }
            QVERIFY2(cuts.search(constraints, 100'000'000, budget).verdict == Verdict::Impossible, which);
        }
        QVERIFY2(found > 150, QByteArray::number(found));
    }

private:
    static Line equippedLine(Random& random, bool withRules) {
        Line line = test::randomLine(random, 4 + random.below(4));
        test::addRandomEquipment(random, line);
        test::addRandomCurrentLine(random, line);
        if (withRules)
            test::addRandomRules(random, line);
        return line;
    }

    static Study randomQuestion(Random& random, const CheckedLine& line) {
        Study study{.minimize = {Objective::EquipmentCost},
                    .work = random.below(4) == 0 ? Work::Parallel : Work::Sequential,
                    .rebalance = random.below(3) > 0};
        study.limits[Objective::Stations] = Decimal(2 + random.below(3));
        study.limits[Objective::CycleTime] =
            Decimal::fromTicks(line.totalTime().ticks() * (30 + random.below(50)) / 100);
        if (random.below(4) == 0)
            study.limits[Objective::Area] =
                Decimal::fromTicks(line.totalArea().ticks() * (35 + random.below(40)) / 100);
        if (study.rebalance && random.below(2) == 0) {
            study.minimize = {random.below(3) == 0 ? Objective::Stations : Objective::Moves};
            study.limits[Objective::EquipmentCost] = Decimal(20 * random.below(12));
        }
        if (study.rebalance && random.below(3) == 0)
            study.limits[Objective::Moves] = Decimal(2 + random.below(5));
        return study;
    }
};

const bool hasLabelBeamProperties = test::registerSuite<LabelBeamProperties>();

#include "LabelBeamProperties.moc"
