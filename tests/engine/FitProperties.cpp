#include "core/engine/Obstacles.h"
#include "core/engine/simple/Beam.h"
#include "core/engine/simple/ColumnGeneration.h"
#include "core/engine/simple/ExactSearch.h"
#include "core/engine/simple/Greedy.h"
#include "core/engine/simple/Repacking.h"
#include "core/engine/simple/SubsetSums.h"
#include "tests/engine/BruteForce.h"
#include "tests/engine/RandomLine.h"
#include "tests/support/Suite.h"

#include <QTest>

#include <set>

using namespace taktline;
using namespace taktline::engine;

namespace {

/// A question on a random line, and its true answer.
struct Trial {
    const CheckedLine& line;
    const Graph& graph;
    Capacity capacity;
    std::optional<Design> witness;
    Study capped;

    Decimal takt() const { return Decimal::fromTicks(graph.time.ticksOf(capacity.time)); }
    Decimal area() const { return Decimal::fromTicks(capacity.area * graph.area.step); }
    Trial& settle() {
        capacity.time = graph.time.within(takt().ticks());
        witness = test::anyDesignWithin(line, capacity.stations, takt(), area(), capped.productLimit());
        return *this;
    }
    bool accepts(const Assignment& assignment) const {
        return evaluate(line,
                        {.limits = {{Decimal(capacity.stations), takt(), area()}},
                         .productCap = capped.productCap},
                        graph.design(line, assignment))
            .feasible();
    }
};

/// A wrong bound shows at the edge, so each line is asked at its shortest takt and one step below.
template <typename Check>
void forEachTrial(int lines, Check check) {
    RunClock clock({.timeLimit = std::chrono::hours(1)}, {});
    Budget budget(clock);
    for (int seed = 1; seed <= lines * test::thoroughness() && !QTest::currentTestFailed(); ++seed) {
        Random random(seed);
        Line data = test::randomLine(random, 4 + random.below(8));
        if (seed % 3 == 0)
            test::addRandomRules(random, data);
        Study capped;
        if (seed % 5 < 2)
            capped.productCap = test::addRandomProducts(random, data);
        const CheckedLine line(data);
        const Graph graph(line, false, capped.productLimit());
        if (findObstacle(line, capped, graph))
            continue;
        const int stations = 1 + random.below(line.taskCount() * 2 / 3);
        const Amount area =
            seed % 2 == 0
                ? graph.area.total
                : std::max(graph.area.largest, graph.area.total * (100 + random.below(50)) / 100 / stations);
        Trial trial{line, graph, {stations, 0, area}, {}, capped};
        Amount low = 0;
        for (Amount high = graph.time.total; low < high;) {
            const Amount middle = trial.capacity.time = (low + high) / 2;
            if (trial.settle().witness)
                high = middle;
            else
                low = middle + 1;
        }
        for (const Amount takt : {low, std::max<Amount>(low - 1, 0), low + low / 8}) {
            trial.capacity.time = takt;
            check(trial.settle(), random, budget);
        }
        if (QTest::currentTestFailed())
            qWarning("Seed %d", seed);
    }
}

bool staysWithin(const Assignment& assignment, const std::vector<Amount>& sizes, Amount capacity) {
    std::vector<Amount> loads(std::ranges::max(assignment) + 1);
    for (std::size_t block = 0; block < sizes.size(); ++block)
        loads[assignment[block]] += sizes[block];
    return std::ranges::max(loads) <= capacity;
}

/// In many small allowances, so that it pauses. The weight decides the end.
BeamOutcome searchExactly(const FitQuestion& question, double backwardWeight, bool dives, Budget& budget) {
    if (question.impossible)
        return {Verdict::Impossible};
    ExactSearch search(question, budget);
    BeamOutcome outcome;
    for (std::uint64_t allowance = 16; outcome.verdict == Verdict::Unknown; allowance += allowance / 4)
        outcome =
            search.advance({allowance, dives ? allowance : 0}, backwardWeight, std::size_t{1} << 30, budget);
    return outcome;
}

} // namespace

class FitProperties : public QObject {
    Q_OBJECT

private slots:
    void boundsKeepAFeasibleDesign() {
        forEachTrial(600, [](const Trial& trial, Random&, Budget& budget) {
            if (!trial.witness)
                return;
            const Assignment witness = trial.graph.assignment(*trial.witness);
            FitQuestion question(trial.graph, trial.capacity, budget);
            QVERIFY(!question.impossible);
            QVERIFY(staysWithin(witness, question.time, question.capacity.time));
            QVERIFY(staysWithin(witness, question.area, question.capacity.area));
            for (Block block = 0; block < trial.graph.size(); ++block) {
                QVERIFY(witness[block] >= question.earliest(Direction::Forward, block));
                QVERIFY(witness[block] <= question.latest(Direction::Forward, block));
            }
            question.bounds.push_back(boundByColumnGeneration(question, 1'000'000, budget));
            for (const PackingBound& bound : question.bounds)
                QVERIFY(staysWithin(witness, bound.of, bound.capacity));
        });
    }

    void packingMeasuresHoldForEverySubset() {
        Random random(7);
        for (int trial = 0; trial < 2000; ++trial) {
            const Amount capacity = 1 + random.below(trial % 2 == 0 ? 24 : 1000);
            std::vector<Amount> sizes(8);
            for (Amount& size : sizes)
                size = random.below(static_cast<int>(capacity) + 1) / (1 + random.below(3));
            for (const PackingBound& bound : dualFeasibleBounds(sizes, capacity)) {
                for (Word subset = 0; subset < 256; ++subset) {
                    Amount size = 0;
                    Amount weight = 0;
                    forEachBit({&subset, 1}, [&](int item) {
                        size += sizes[item];
                        weight += bound.of[item];
                    });
                    QVERIFY(size > capacity || weight <= bound.capacity);
                }
            }
        }
    }

    void subsetSumsMissNoSum() {
        Random random(11);
        for (int trial = 0; trial < 400; ++trial) {
            const bool exact = trial % 2 == 0;
            const int limit = 1 + random.below(exact ? 700 : 3'000'000);
            SubsetSums sums;
            sums.reset(limit, 8);
            std::set<Amount> truth{0};
            for (int row = 1; row < 8; ++row) {
                const Amount size = random.below(limit / 2 + 1);
                if (trial % 4 < 2)
                    sums.extend(row, row - 1, size);
                else
                    sums.unite(row, row - 1, row - 1, size);
                for (const Amount sum : std::set(truth))
                    if (sum + size <= limit)
                        truth.insert(sum + size);
            }
            for (const Amount sum : truth)
                QVERIFY(sums.reaches(7, sum, sum));
            QVERIFY(sums.mostReached(7) >= *truth.rbegin());
            for (Amount sum = 0; exact && sum <= limit; ++sum)
                QCOMPARE(sums.reaches(7, sum, sum), truth.contains(sum));
        }
    }

    void aWideBeamGivesTheTrueAnswer() {
        forEachTrial(1200, [](const Trial& trial, Random& random, Budget& budget) {
            FitQuestion question(trial.graph, trial.capacity, budget);
            if (!question.impossible && random.below(2) == 0)
                question.addBound(boundByColumnGeneration(question, 1'000'000, budget));
            for (const Course course : {Course::Forward, Course::Backward, Course::Inward}) {
                PriorityWeights taste = PriorityWeights::draw(random);
                taste.followsChains = random.below(2) == 0;
                const BeamOutcome outcome = searchBeam(question, {course, 5000, 5000, taste}, random, budget);
                QCOMPARE(outcome.verdict, trial.witness ? Verdict::Found : Verdict::Impossible);
                QVERIFY(!trial.witness || trial.accepts(outcome.assignment));
            }
        });
    }

    void theExactSearchGivesTheTrueAnswerFromEitherEnd() {
        forEachTrial(600, [](const Trial& trial, Random& random, Budget& budget) {
            for (const double backwardWeight : {1e-9, 1.0, 1e9}) {
                const BeamOutcome outcome = searchExactly(FitQuestion(trial.graph, trial.capacity, budget),
                                                          backwardWeight, random.below(2) == 0, budget);
                QCOMPARE(outcome.verdict, trial.witness ? Verdict::Found : Verdict::Impossible);
                QVERIFY(!trial.witness || trial.accepts(outcome.assignment));
            }
        });
    }

    /// Partial designs give way to each other only where stages are large. An inward beam lets none do so.
    void dominanceBetweenPartialDesignsLosesNoTakt() {
        RunClock clock({.timeLimit = test::noHurry}, {});
        Budget budget(clock);
        for (int seed = 1; seed <= 250 * test::thoroughness(); ++seed) {
            Random random(seed);
            const CheckedLine line(test::randomLine(random, 14 + random.below(8)));
            const Graph graph(line);
            Capacity capacity{3 + random.below(7), 0, graph.area.total};
            if (seed % 3 == 0)
                capacity.area = std::max(graph.area.largest, graph.area.total * 13 / 10 / capacity.stations);
            for (Amount low = 0, high = graph.time.total; low < high;) {
                capacity.time = (low + high) / 2;
                const FitQuestion question(graph, capacity, budget);
                const Verdict verdict =
                    searchBeam(question, {Course::Inward, 1'000'000, 1000}, random, budget).verdict;
                // Far from the shortest takt the answer is easy, and the stages are huge.
                for (const bool dives : {false, true})
                    QVERIFY2(high - low > 2 ||
                                 searchExactly(question, seed % 2 == 0 ? 1e-9 : 1e9, dives, budget).verdict ==
                                     verdict,
                             QByteArray::number(seed));
                if (verdict == Verdict::Found)
                    high = capacity.time;
                else
                    low = capacity.time + 1;
            }
        }
    }

    void divingAloneGivesTheTrueAnswer() {
        forEachTrial(600, [](const Trial& trial, Random& random, Budget& budget) {
            const FitQuestion question(trial.graph, trial.capacity, budget);
            if (question.impossible)
                return;
            Sweep sweep(question, random.below(2) == 0 ? Direction::Forward : Direction::Backward, budget);
            BeamOutcome outcome;
            // Most lists are cut short at first, and leave partial designs behind.
            while (outcome.verdict == Verdict::Unknown)
                outcome = sweep.dive(static_cast<std::uint64_t>(random.scaleBetween(1, 10'000)), budget);
            QCOMPARE(outcome.verdict, trial.witness ? Verdict::Found : Verdict::Impossible);
            QVERIFY(!trial.witness || trial.accepts(outcome.assignment));
        });
    }

    void repackingSavesStationsAndKeepsTheLimits() {
        RunClock clock({.timeLimit = test::noHurry}, {});
        Budget budget(clock);
        Random random(3);
        Line data;
        for (int task = 0; task < 200; ++task)
            data.tasks.push_back(
                {.id = std::to_string(task),
                 .time = Decimal(25 + random.below(50)),
                 .after = task < 8 ? std::vector<TaskId>()
                                   : std::vector<TaskId>{std::to_string(task - 1 - random.below(8))}});
        const CheckedLine line(data);
        const Graph graph(line);
        const Capacity capacity{graph.size(), 100, graph.area.total};
        const Assignment greedy = Greedy(graph).assign(capacity, budget).value();
        const Assignment repacked = repackStretches(graph, capacity, greedy, 50'000'000, random, budget);
        QVERIFY(std::ranges::max(repacked) < std::ranges::max(greedy));
        QVERIFY((Trial{line, graph, capacity}.accepts(repacked)));
    }

    void aStarvedSearchClaimsNoProof() {
        int undecided = 0;
        forEachTrial(600, [&](const Trial& trial, Random& random, Budget& budget) {
            const BeamPlan plan{static_cast<Course>(random.below(3)), 1U + random.below(2),
                                1U + random.below(6), PriorityWeights::draw(random)};
            const BeamOutcome outcome =
                searchBeam(FitQuestion(trial.graph, trial.capacity, budget), plan, random, budget);
            QVERIFY(outcome.verdict != Verdict::Impossible || !trial.witness);
            QVERIFY(outcome.verdict != Verdict::Found || trial.accepts(outcome.assignment));
            undecided += static_cast<int>(outcome.verdict == Verdict::Unknown);
            const std::optional<Assignment> greedy = Greedy(trial.graph).assign(trial.capacity, budget);
            QVERIFY(!greedy || trial.accepts(*greedy));
        });
        QVERIFY(undecided > 20);
    }
};

const bool hasFitProperties = test::registerSuite<FitProperties>();

#include "FitProperties.moc"
