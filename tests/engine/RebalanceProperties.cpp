#include "core/engine/Obstacles.h"
#include "core/engine/general/BoxSlicer.h"
#include "core/engine/rebalance/Neighbourhood.h"
#include "core/model/Validation.h"
#include "core/run/Solve.h"
#include "tests/engine/BruteForce.h"
#include "tests/engine/RandomLine.h"
#include "tests/support/Suite.h"

#include <QTest>

using namespace taktline;
using namespace taktline::engine;

class RebalanceProperties : public QObject {
    Q_OBJECT

    static Line runningLine(Random& random, int tasks) {
        Line line = test::randomLine(random, tasks);
        test::addRandomEquipment(random, line);
        test::addRandomCurrentLine(random, line);
        if (random.below(3) == 0)
            test::addRandomRules(random, line);
        return line;
    }

    /// Stations of six tasks, each of which waits for one of the station before.
    static Line plantOf(int stations) {
        Line line{.equipment = {{.id = "press", .cost = Decimal(500)}}};
        for (int task = 0; task < 6 * stations; ++task) {
            line.tasks.push_back({.id = std::to_string(task), .time = Decimal(5 + 2 * (task % 6))});
            if (task >= 6)
                line.tasks.back().after = {std::to_string(task - 6)};
            if (task % 7 == 0)
                line.tasks.back().equipment = {"press"};
            line.currentLine.resize(task / 6 + 1);
            line.currentLine.back().tasks.push_back(line.tasks.back().id);
        }
        return line;
    }

private slots:
    /// In a whole run, other searches can find what a faulty one has missed. Here it stands alone.
    void theMoveSearchFindsTheFewestMovesAsItsTermsTighten() {
        RunClock clock({.timeLimit = test::noHurry}, {});
        Budget budget(clock);
        int found = 0;
        int refuted = 0;
        for (int seed = 1; seed <= 400 * test::thoroughness(); ++seed) {
            Random random(seed);
            Line data = runningLine(random, 4 + random.below(4));
            Study study{.minimize = {Objective::Moves}, .rebalance = true};
            if (seed % 4 == 0)
                study.productCap = test::addRandomProducts(random, data);
            const CheckedLine line(data);
            study.limits[Objective::EquipmentCost] = Decimal(300);
            if (seed % 3 == 0)
                study.limits[Objective::Stations] = Decimal(2);
            if (hasErrors(validate(data, study)))
                continue;
            const Graph graph(line, true, study.productLimit());
            if (findObstacle(line, study, graph))
                continue;
            const GeneralInstance instance(line, study, graph);
            MoveSearchShelf shelf(instance, 1 << 24);
            for (const int percent : {80, 60, 45}) {
                study.limits[Objective::CycleTime] =
                    Decimal::fromTicks(line.totalTime().ticks() * percent / 100);
                study.limits[Objective::Area] =
                    Decimal::fromTicks(line.totalArea().ticks() * (percent + 15) / 100);
                study.limits[Objective::EquipmentCost] = Decimal(4 * percent - 130);
                const Constraints constraints =
                    BoxSlicer(instance, study)
                        .constraints(scoreLimits(study.limits, line.exactTimes().total));
                const Archive truth = test::bruteForceFront(line, study);
                std::unique_ptr<MoveSearch> search = shelf.take(constraints, budget);
                const auto [verdict, best] = search->advance(line.taskCount(), 100'000'000, budget);
                QCOMPARE(verdict, truth.designs().empty() ? Verdict::Impossible : Verdict::Found);
                ++(best ? found : refuted);
                if (best) {
                    const Evaluation evaluation = evaluate(line, study, graph.design(line, *best));
                    QVERIFY(evaluation.feasible());
                    QCOMPARE(evaluation.values.moves, truth.designs().front().values().moves);
                    QCOMPARE(search->leastMoves(), evaluation.values.moves);
                }
                shelf.putBack(std::move(search), true);
            }
        }
        QVERIFY(found > 200 && refuted > 100);
    }

    void nobodyMovesATaskForNothing() {
        int moved = 0;
        for (int seed = 1; seed <= 400 * test::thoroughness(); ++seed) {
            Random random(seed);
            const CheckedLine line(runningLine(random, 3 + random.below(5)));
            Study study{.rebalance = true};
            for (const Objective objective :
                 {Objective::Stations, Objective::CycleTime, Objective::Area, Objective::EquipmentCost})
                if (random.below(3) == 0)
                    study.minimize.push_back(objective);
            study.limits[Objective::CycleTime] = Decimal::fromTicks(line.totalTime().ticks() * 2 / 3);
            if (hasErrors(validate(line.data(), study)))
                continue;
            const Archive truth = test::bruteForceFront(line, study);
            const Result result = solve(line, study, {.timeLimit = test::noHurry, .threads = 1});
            QCOMPARE(result.front.size(), truth.designs().size());
            for (std::size_t i = 0; i < result.front.size(); ++i) {
                QCOMPARE(result.front[i].values.moves, truth.designs()[i].values().moves);
                moved += result.front[i].values.moves > 0 ? 1 : 0;
            }
        }
        QVERIFY(moved > 100);
    }

    void aLineThatFitsIsLeftAloneEvenByTheShortestRun() {
        const CheckedLine line(plantOf(100));
        for (const Work work : {Work::Sequential, Work::Parallel}) {
            Study study{
                .minimize = {Objective::EquipmentCost, Objective::Moves}, .work = work, .rebalance = true};
            study.limits[Objective::CycleTime] = Decimal(70);
            const Result result =
                solve(line, study, {.timeLimit = test::noHurry, .threads = 1, .workLimit = 1});
            QCOMPARE(result.status, Status::Optimal);
            QCOMPARE(result.front.size(), 1U);
            QCOMPARE(result.front.front().values.moves, 0);
            QCOMPARE(result.front.front().values.equipmentCost, Decimal());
        }
    }

    void aBreakdownOnALongLineMovesOnlyWhatItMust() {
        Line data = plantOf(50);
        data.currentLine[20].down = true;
        const CheckedLine line(data);
        Study study{.minimize = {Objective::Moves}, .rebalance = true};
        study.limits[Objective::CycleTime] = Decimal(91);
        const RunOptions options{.timeLimit = test::noHurry, .threads = 1, .workLimit = 200'000'000};
        const Result fewest = solve(line, study, options);
        QCOMPARE(fewest.status, Status::Optimal);
        QCOMPARE(fewest.front.front().values.moves, 6);
        study.minimize.clear();
        QCOMPARE(solve(line, study, options).front.front().values.moves, 6);
    }

    void neighbourhoodsBringStrayTasksHome() {
        const CheckedLine line(plantOf(20));
        Study study{.minimize = {Objective::Moves}, .rebalance = true};
        study.limits[Objective::CycleTime] = Decimal(75);
        const Graph graph(line, true, {});
        const GeneralInstance instance(line, study, graph);
        const Constraints constraints =
            BoxSlicer(instance, study).constraints(scoreLimits(study.limits, line.totalTime()));
        Assignment strayed = todaysPlan(instance, constraints).stations;
        for (TaskIndex task = 0; task < line.taskCount() - 6; task += 6)
            ++strayed[graph.blockOf[task]];
        QCOMPARE(instance.movesOf(strayed), 19);
        RunClock clock({.timeLimit = test::noHurry}, {});
        Budget budget(clock);
        Random random(1);
        QCOMPARE(instance.movesOf(withFewerMoves(instance, constraints, strayed, 100, random, budget)), 0);
    }
};

const bool hasRebalanceProperties = test::registerSuite<RebalanceProperties>();

#include "RebalanceProperties.moc"
