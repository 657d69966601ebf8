#include "core/front/Dominance.h"
#include "core/model/KeyFigures.h"
#include "core/model/Validation.h"
#include "core/run/Solve.h"
#include "tests/engine/BruteForce.h"
#include "tests/engine/RandomLine.h"
#include "tests/support/Suite.h"

#include <QTest>

using namespace taktline;
using engine::Random;

namespace {

/// Any mix of stations, cycle time and area, each minimised, limited, both or neither.
Study randomStudy(Random& random, const CheckedLine& line) {
    Study study;
    const PerObjective<Decimal> totals{{Decimal(line.taskCount()), line.totalTime(), line.totalArea()}};
    for (const Objective objective : {Objective::Stations, Objective::CycleTime, Objective::Area}) {
        if (random.below(2) == 0)
            study.minimize.insert(study.minimize.begin() +
                                      random.below(static_cast<int>(study.minimize.size()) + 1),
                                  objective);
        if (random.below(2) == 0)
            study.limits[objective] =
                objective == Objective::Stations
                    ? Decimal(2 + random.below(3))
                    : Decimal::fromTicks(totals[objective].ticks() * (25 + random.below(45)) / 100);
    }
    return study;
}

void furnish(Random& random, Line& line, bool withRules) {
    test::addRandomEquipment(random, line);
    test::addRandomCurrentLine(random, line);
    if (withRules)
        test::addRandomRules(random, line);
}

/// Adds any of the other three objectives, rebalancing and parallel work.
void broaden(Random& random, Study& study) {
    study.rebalance = random.below(2) == 0;
    study.work = random.below(3) == 0 ? Work::Parallel : Work::Sequential;
    Limits limits;
    limits[Objective::EquipmentCost] = Decimal(20 * random.below(15));
    limits[Objective::Imbalance] = Decimal::fromTicks(random.below(5000));
    limits[Objective::Moves] = Decimal(random.below(6));
    for (const Objective objective : {Objective::EquipmentCost, Objective::Imbalance, Objective::Moves}) {
        if (study.measures(objective) && random.below(2) == 0)
            study.minimize.push_back(objective);
        if (study.measures(objective) && random.below(5) == 0)
            study.limits[objective] = limits[objective];
    }
}

Study randomStudyOfPeople(Random& random, const CheckedLine& line) {
    Study study = randomStudy(random, line);
    if (random.below(2) == 0)
        broaden(random, study);
    study.work = Work::Sequential;
    std::erase(study.minimize, Objective::Imbalance);
    study.limits[Objective::Imbalance].reset();
    study.maxCopies = random.below(6) == 0 ? 1 : line.taskCount() > 4 ? 2 : 2 + random.below(2);
    if (std::optional<Decimal>& takt = study.limits[Objective::CycleTime])
        takt = sharedAmong(*takt, 1 + random.below(2));
    std::vector objectives = line.demandObjectives();
    objectives.insert(objectives.end(), {operatorsObjective, extraCopiesObjective});
    for (const Objective objective : objectives) {
        if (random.below(objective == operatorsObjective ? 2 : 3) == 0)
            study.minimize.push_back(objective);
        if (random.below(4) == 0)
            study.limits[objective] =
                Decimal(objective == operatorsObjective || loadOf(objective) ? 3 + random.below(4)
                                                                             : 1 + random.below(2));
    }
    return study;
}

/// With rules, products, a load and machines on some of the seeds. Returns a cap on its products, if any.
std::optional<ProductCap> furnishFully(Random& random, Line& line, int seed) {
    const std::optional<ProductCap> cap =
        seed % 7 == 0 ? std::optional(test::addRandomProducts(random, line)) : std::nullopt;
    furnish(random, line, seed % 3 == 0);
    test::addRandomLoad(random, line);
    if (seed % 5 == 0)
        test::addRandomOnlyAtRules(random, line);
    for (Task& task : line.tasks)
        if (seed % 4 == 0 && random.below(3) == 0)
            task.machineTime =
                Decimal::fromTicks(line.tasks.front().time.ticks() * random.below(30) / 10 + random.below(3));
    for (CurrentStation& station : line.currentLine)
        station.copies = 1 + random.below(3) / 2;
    return cap;
}

bool isPlain(const Study& study) {
    return !study.rebalance && study.work == Work::Sequential && study.shape == Shape::Straight &&
           !study.involves(Objective::EquipmentCost) && !study.involves(Objective::Imbalance) &&
           !countsPeople(study) && !study.involves(extraCopiesObjective);
}

void compareWithBruteForce(const CheckedLine& line, const Study& study, int threads) {
    const Archive truth = test::bruteForceFront(line, study);
    const Result result =
        solve(line, study, {.timeLimit = test::noHurry, .threads = threads, .workLimit = 1'000'000'000});
    QCOMPARE(result.status, truth.designs().empty() ? Status::Infeasible : Status::Optimal);
    QCOMPARE(result.reason.empty(), !truth.designs().empty());
    QCOMPARE(result.front.size(), truth.designs().size());
    for (std::size_t i = 0; i < result.front.size(); ++i) {
        const FrontPoint& point = result.front[i];
        const Evaluation evaluation = evaluate(line, study, *point.design);
        QVERIFY(point.proven && evaluation.feasible());
        QCOMPARE(evaluation.values, point.values);
        for (const Objective objective : study.minimize)
            QCOMPARE(point.values.score(objective), truth.designs()[i].scores()[objective]);
        if (study.minimizes(Objective::Stations) && isPlain(study))
            QCOMPARE(evaluation.unevenness.squaredIdleTime, truth.designs()[i].unevenness().squaredIdleTime);
    }
}

/// For a question that need not close: what is proven is on the true front, and no bound is above it.
void checkProofsByBruteForce(const CheckedLine& line, const Study& study) {
    const Archive truth = test::bruteForceFront(line, study);
    const Result result =
        solve(line, study, {.timeLimit = test::noHurry, .threads = 1, .workLimit = 300'000});
    QVERIFY(result.status != Status::Infeasible || truth.designs().empty());
    QVERIFY(result.status != Status::Optimal || result.front.size() == truth.designs().size());
    for (const FrontPoint& point : result.front) {
        QVERIFY(evaluate(line, study, *point.design).feasible());
        for (const VettedDesign& best : truth.designs())
            QVERIFY(!point.proven || !covers(best.scores(), point.values.scores(), study.minimize) ||
                    covers(point.values.scores(), best.scores(), study.minimize));
    }
}

} // namespace

class FrontProperties : public QObject {
    Q_OBJECT

private slots:
    void everyMixGivesTheExactFrontAtItsMostEven() {
        for (int seed = 1; seed <= 500 * test::thoroughness(); ++seed) {
            Random random(seed);
            Line data = test::randomLine(random, 1 + random.below(6));
            if (seed % 2 == 0)
                test::addRandomRules(random, data);
            const CheckedLine line(data);
            compareWithBruteForce(line, randomStudy(random, line), 1 + seed % 3);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("Seed %1").arg(seed)));
        }
    }

    void allSixObjectivesMixWithRebalancingAndParallelWork() {
        int compared = 0;
        for (int seed = 1; seed <= 900 * test::thoroughness(); ++seed) {
            Random random(seed);
            Line data = test::randomLine(random, 1 + random.below(6));
            furnish(random, data, seed % 3 == 0);
            const CheckedLine line(data);
            Study study = randomStudy(random, line);
            broaden(random, study);
            if (hasErrors(validate(data, study)))
                continue;
            ++compared;
            compareWithBruteForce(line, study, 1 + seed % 2);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("Seed %1").arg(seed)));
        }
        QVERIFY(compared > 800);
    }

    void aCapOnEachProductKeepsTheFrontExact() {
        int binding = 0;
        for (int seed = 1; seed <= 700 * test::thoroughness(); ++seed) {
            Random random(seed);
            Line data = test::randomLine(random, 2 + random.below(5));
            const ProductCap cap = test::addRandomProducts(random, data);
            furnish(random, data, seed % 3 == 0);
            const CheckedLine line(data);
            Study study = randomStudy(random, line);
            if (seed % 2 == 0)
                broaden(random, study);
            study.work = Work::Sequential;
            if (hasErrors(validate(data, study)))
                continue;
            const Result free = solve(line, study, {.timeLimit = test::noHurry, .threads = 1});
            study.productCap = cap;
            binding += std::ranges::any_of(free.front, [&](const FrontPoint& point) {
                return !evaluate(line, study, *point.design).feasible();
            });
            compareWithBruteForce(line, study, 1 + seed % 2);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("Seed %1").arg(seed)));
        }
        QVERIFY2(binding > 100, qPrintable(QString::number(binding)));
    }

    /// It draws from the table of metrics, so a new row needs no change here.
    void everyMetricWithADemandKeepsTheFrontExact() {
        int compared = 0;
        for (int seed = 1; seed <= 900 * test::thoroughness(); ++seed) {
            Random random(seed);
            Line data = test::randomLine(random, 2 + random.below(5));
            furnish(random, data, seed % 3 == 0);
            if (seed % 5 == 0)
                test::addRandomOnlyAtRules(random, data);
            test::addRandomLoad(random, data);
            const CheckedLine line(data);
            Study study = randomStudy(random, line);
            if (seed % 2 == 0)
                broaden(random, study);
            for (const Objective objective : line.demandObjectives()) {
                if (random.below(2) == 0)
                    study.minimize.push_back(objective);
                if (random.below(2) == 0)
                    study.limits[objective] =
                        Decimal(isCount(objective) ? 1 + random.below(3) : 3 + random.below(5));
            }
            if (hasErrors(validate(data, study)))
                continue;
            ++compared;
            compareWithBruteForce(line, study, 1 + seed % 3 / 2);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("Seed %1").arg(seed)));
        }
        QVERIFY(compared > 800);
    }

    void aUMixesWithEverything() {
        int returning = 0;
        for (int seed = 1; seed <= 600 * test::thoroughness(); ++seed) {
            Random random(seed);
            Line data = test::randomLine(random, 2 + random.below(4));
            for (std::size_t i = 1; seed % 2 == 0 && i < data.tasks.size(); ++i)
                data.tasks[i].after = {
                    data.tasks[random.below(2) == 0 ? i - 1 : random.below(static_cast<int>(i))].id};
            if (seed % 2 == 0)
                data.tasks.front().after.clear();
            const std::optional<ProductCap> cap = furnishFully(random, data, seed);
            const CheckedLine line(data);
            Study study = randomStudyOfPeople(random, line);
            study.maxCopies = random.below(2) == 0 ? 1 : study.maxCopies;
            if (study.maxCopies == 1 && random.below(4) == 0)
                study.minimize.push_back(Objective::Imbalance);
            study.shape = Shape::U;
            study.productCap = cap;
            if (hasErrors(validate(data, study)))
                continue;
            compareWithBruteForce(line, study, 1 + seed % 3 / 2);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("Seed %1").arg(seed)));
            for (const FrontPoint& point :
                 solve(line, study, {.timeLimit = test::noHurry, .threads = 1}).front)
                returning += point.design->stations.front().returnLeg.empty() ? 0 : 1;
        }
        QVERIFY2(returning > 50, qPrintable(QString::number(returning)));
    }

    void crewsAndTwoSidesMixWithEverythingThatTheyAreDefinedWith() {
        int compared = 0;
        for (int seed = 1; seed <= 600 * test::thoroughness(); ++seed) {
            Random random(seed);
            Line data = test::randomLine(random, 1 + random.below(5));
            furnishFully(random, data, seed);
            for (Task& task : data.tasks) {
                task.side = allSides[random.below(3)];
                task.people = random.below(6) > 0 ? 1 : 2 + random.below(8) / 7;
            }
            const CheckedLine line(data);
            Study study = randomStudyOfPeople(random, line);
            study.maxCopies = 1;
            study.work = seed % 2 == 0 ? Work::TwoSided : Work::Crew;
            study.crewSize = line.taskCount() > 4 ? 2 : 2 + random.below(2);
            if (std::optional<Decimal>& takt = study.limits[Objective::CycleTime];
                takt && random.below(4) > 0)
                takt = std::max(*takt, std::ranges::max(data.tasks, {}, &Task::time).time);
            if (hasErrors(validate(data, study)))
                continue;
            ++compared;
            compareWithBruteForce(line, study, 1 + seed % 3 / 2);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("Seed %1").arg(seed)));
        }
        QVERIFY(compared > 500);
    }

    void anExactNumberOfStationsMixesWithEverythingButStaff() {
        int dearer = 0;
        for (int seed = 1; seed <= 600 * test::thoroughness(); ++seed) {
            Random random(seed);
            Line data = test::randomLine(random, 2 + random.below(4));
            const std::optional<ProductCap> cap = furnishFully(random, data, seed);
            const CheckedLine line(data);
            Study study = seed % 2 == 0 ? randomStudyOfPeople(random, line) : randomStudy(random, line);
            if (seed % 4 == 1)
                broaden(random, study);
            if (seed % 11 == 0)
                study.shape = Shape::U;
            if (seed % 13 == 0)
                study.work = seed % 2 == 0 ? Work::Crew : Work::TwoSided;
            study.productCap = cap;
            if (seed % 3 != 0 && !study.minimizes(Objective::EquipmentCost))
                study.minimize.push_back(Objective::EquipmentCost);
            study = study.withExactly(1 + random.below(line.taskCount() + seed % 2));
            if (hasErrors(validate(data, study)))
                continue;
            if (isTimed(study.work))
                checkProofsByBruteForce(line, study);
            else
                compareWithBruteForce(line, study, 1 + seed % 3 / 2);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("Seed %1").arg(seed)));
            const Archive exact = test::bruteForceFront(line, study);
            study.exactStations = false;
            const Archive loose = test::bruteForceFront(line, study);
            dearer += !exact.designs().empty() && !exact.covers(loose.designs().front().scores());
        }
        QVERIFY2(dearer > 10, qPrintable(QString::number(dearer)));
    }

    void machinesPutAFloorUnderParallelWork() {
        int compared = 0;
        for (int seed = 4; seed <= 800 * test::thoroughness(); seed += 4) {
            Random random(seed);
            Line data = test::randomLine(random, 1 + random.below(5));
            furnishFully(random, data, seed);
            const CheckedLine line(data);
            Study study = randomStudy(random, line);
            broaden(random, study);
            study.work = Work::Parallel;
            if (hasErrors(validate(data, study)))
                continue;
            ++compared;
            compareWithBruteForce(line, study, 1);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("Seed %1").arg(seed)));
        }
        QVERIFY(compared > 150);
    }

    void copiesMixWithEverythingThatTheyAreDefinedWith() {
        int compared = 0;
        int copied = 0;
        for (int seed = 1; seed <= 700 * test::thoroughness(); ++seed) {
            Random random(seed);
            Line data = test::randomLine(random, 1 + random.below(5));
            const std::optional<ProductCap> cap = furnishFully(random, data, seed);
            const CheckedLine line(data);
            Study study = randomStudyOfPeople(random, line);
            study.productCap = cap;
            if (hasErrors(validate(data, study)))
                continue;
            ++compared;
            compareWithBruteForce(line, study, 1 + seed % 2);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("Seed %1").arg(seed)));
            copied +=
                std::ranges::any_of(solve(line, study, {.timeLimit = test::noHurry, .threads = 1}).front,
                                    [](const FrontPoint& point) { return point.values.extraCopies > 0; });
        }
        QVERIFY2(compared > 500 && copied > 100, qPrintable(QString("%1, %2").arg(compared).arg(copied)));
    }

    void aRunCutShortClaimsOnlyWhatIsTrue() {
        int open = 0;
        int proven = 0;
        for (int seed = 1; seed <= 150 * test::thoroughness(); ++seed) {
            Random random(seed);
            const CheckedLine line(test::randomLine(random, 12 + random.below(6)));
            const Study study = randomStudy(random, line);
            const Result whole = solve(line, study, {.timeLimit = test::noHurry, .threads = 1});
            const Result cut =
                solve(line, study,
                      {.timeLimit = test::noHurry, .threads = 1, .seed = 2, .workLimit = whole.work / 3});
            QVERIFY(cut.status != Status::Infeasible || whole.front.empty());
            QVERIFY(cut.status != Status::Optimal || cut.front.size() == whole.front.size());
            for (const FrontPoint& point : cut.front) {
                ++(point.proven ? proven : open);
                for (const FrontPoint& best : whole.front) {
                    if (!dominates(best.values.scores(), point.values.scores(), study.minimize))
                        continue;
                    QVERIFY(!point.proven);
                    for (const Objective objective : study.minimize)
                        QVERIFY(*point.bounds[objective] <= best.values.number(objective));
                }
            }
        }
        QVERIFY(open > 50 && proven > 50);
    }
};

const bool hasFrontProperties = test::registerSuite<FrontProperties>();

#include "FrontProperties.moc"
