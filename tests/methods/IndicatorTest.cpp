#include "core/front/Statistics.h"
#include "core/run/Assessment.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

#include <numeric>

using namespace taktline;
using namespace taktline::indicators;

class IndicatorTest : public QObject {
    Q_OBJECT

    const Front m_best{{1, 4}, {2, 2}, {4, 1}};
    const Front m_worse{{1, 4}, {5, 6}};

private slots:
    // Up to (5, 5), strips of width 1, 2 and 1 have heights 1, 3 and 4: 11. Of the worse front only (1, 4) is
    // inside: 4. Up to (3, 3, 3), the boxes of (1, 2, 2) and (2, 1, 1) hold 2 and 4, and share 1: 5.
    void hypervolumeIsTheDominatedVolume() {
        QCOMPARE(hypervolume(m_best, {5, 5}), 11);
        QCOMPARE(hypervolume(m_worse, {5, 5}), 4);
        QCOMPARE(hypervolume({{1, 2, 2}, {2, 1, 1}}, {3, 3, 3}), 5);
    }

    // The best front equals one point of the worse and dominates the other. The worse reaches only (1, 4) of
    // three.
    void coverageCountsEqualPointsToo() {
        QCOMPARE(coverage(m_best, m_worse), 1);
        QCOMPARE(coverage(m_worse, m_best), 1 / 3.0);
    }

    // (5, 6) is nearest to (1, 4), at √20, so GD is √(0 + 20) / 2. From the best front, (1, 4) is nearest to
    // all, at 0, √5 and √18.
    void distancesGoEachWay() {
        QCOMPARE(generationalDistance(m_worse, m_best), std::sqrt(20) / 2);
        QCOMPARE(invertedGenerationalDistance(m_worse, m_best), (std::sqrt(5) + std::sqrt(18)) / 3);
    }

    // (1, 4) is worse than the three by 0, 2 and 3, in the second objective alone.
    void theShortfallCountsOnlyWhatIsWorse() {
        QCOMPARE(shortfall(m_worse, m_best), 5 / 3.0);
        QCOMPARE(shortfall(m_best, m_worse), 0);
    }

    // The scenario keeps (2, 10). The second run's nearest is (2, 13), at 3 of a range of 12.
    void aScenarioIsMeasuredAtWhatItPrefers() {
        const auto runOf = [](const Front& front) {
            RunRecord run{front};
            for (const indicators::Point& point : front)
                run.values.push_back(
                    {.stations = static_cast<int>(point[0]), .cycleTime = Decimal(std::lround(point[1]))});
            return std::vector{run};
        };
        const Comparison comparison{
            defaultStudy().minimize, {"a", "b"}, 1, {runOf({{2, 10}}), runOf({{1, 16}, {2, 13}, {4, 4}})}};
        Scenario scenario;
        scenario.goals[Objective::Stations] = Range{Decimal(2), Decimal(2)};
        const Assessment assessment(CheckedLine({.tasks = {{.id = "A"}}}), defaultStudy(), comparison,
                                    {.scenario = scenario});
        QCOMPARE(assessment.preferredPoints(), (Front{{2, 10}}));
        QCOMPARE(assessment.median(0, Indicator::PreferredGap), 0);
        QCOMPARE(assessment.median(1, Indicator::PreferredGap), 0.25);
        QCOMPARE(assessment.median(0, Indicator::PreferredCovered), 1);
        QCOMPARE(assessment.median(1, Indicator::PreferredCovered), 0);
    }

    // To cover (4, 1), the point (1, 4) needs a factor of 4. (2, 2) covers (5, 6) at 0.4, but (1, 4) needs 1.
    void epsilonIsTheWorstFactor() {
        QCOMPARE(epsilon(m_worse, m_best), 4);
        QCOMPARE(epsilon(m_best, m_worse), 1);
        QCOMPARE(epsilon(m_best, {{5, 6}}), 0.4);
    }

    // Neighbours are √5 apart and the ends √18, so with a niche of 3 two ordered pairs count, over 2. Both
    // ranges are 3.
    void spreadMeasures() {
        QCOMPARE(distribution(m_best, 3), 1);
        QCOMPARE(distribution(m_best, 2), 3);
        QCOMPARE(extent(m_best), std::sqrt(6));
    }

    // Both runs reach (2, 4), through (1, 4) and (2, 3), and (3, 3), through (3, 1) and (2, 3).
    void attainmentNeedsEnoughRuns() {
        const std::vector<Front> runs{{{1, 4}, {3, 1}}, {{2, 3}}};
        QCOMPARE(attainmentSurface(runs, 1), (Front{{1, 4}, {2, 3}, {3, 1}}));
        QCOMPARE(attainmentSurface(runs, 2), (Front{{2, 4}, {3, 3}}));
    }

    // Of the 20 ways to draw three ranks of six, 2 are as extreme as 1 2 3, and 4 as 1 2 4. With 0 0 0
    // against 0 1 1, 8 of 20 put both ones on one side. For 1..40 against 21..60, U is 200 against a mean of
    // 800, with a variance of 1600 / 12 × (81 − 120 / 6320), so z is 599.5 / 103.911 = 5.769.
    void rankSumTest() {
        using Sample = std::vector<double>;
        QCOMPARE(rankSumP(Sample{1, 2, 3}, Sample{4, 5, 6}), 0.1);
        QCOMPARE(rankSumP(Sample{1, 2, 4}, Sample{3, 5, 6}), 0.2);
        QCOMPARE(rankSumP(Sample{0, 0, 0}, Sample{0, 1, 1}), 0.4);
        QCOMPARE(rankSumP(Sample{7, 7}, Sample{7, 7}), 1);
        Sample all(60);
        std::iota(all.begin(), all.end(), 1);
        QVERIFY(std::abs(rankSumP(std::span(all).first(40), std::span(all).last(40)) /
                             std::erfc(5.7694 / std::sqrt(2)) -
                         1) < 0.001);
        QCOMPARE(quantile({4, 1, 2, 3}, 0.5), 2.5);
    }

    // The work is 16. Scaled to the ranges, the merged front is (0, 1), (1/3, 1/2) and (1, 0), with a volume
    // up to 1.1 of 1/30 + 0.4 + 0.11. The second run lacks the middle point: 0.1 + 0.11. On a log scale from
    // 4 to 16 the middle point stands at log 2.5 / log 4. The bounds are 16 / m, but at two stations the
    // first run has proven 10.
    void theRatioIsAgainstMergedRunsOrBounds() {
        const CheckedLine line({.tasks = {{.id = "A", .time = Decimal(16)}}});
        const Front whole{{1, 16}, {2, 10}, {4, 4}};
        const Comparison comparison{defaultStudy().minimize,
                                    {"a", "b"},
                                    1,
                                    {{{whole, whole}}, {{{{1, 16}, {4, 4}}, {{0, 0}, {0, 0}}}}}};
        const auto ratio = [&](const Yardstick& yardstick) {
            return Assessment(line, defaultStudy(), comparison, yardstick)
                .median(1, Indicator::HypervolumeRatio);
        };
        QCOMPARE(ratio({}), 0.21 / (1 / 30.0 + 0.4 + 0.11));
        QCOMPARE(ratio({.logCycle = true}),
                 0.21 / (1 / 30.0 + 2 / 3.0 * (1.1 - std::log(2.5) / std::log(4)) + 0.11));
        const Assessment bounded(line, defaultStudy(), comparison, {.bounds = true});
        QCOMPARE(bounded.reference(), (Front{{1, 16}, {2, 10}, {3, 16 / 3.0}, {4, 4}}));
        QCOMPARE(bounded.median(1, Indicator::Epsilon), 0.6);
    }
};

const bool hasIndicatorTest = test::registerSuite<IndicatorTest>();

#include "IndicatorTest.moc"
