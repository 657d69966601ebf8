#include "core/run/Standings.h"
#include "tests/support/Suite.h"

#include <QTest>

#include <cmath>

using namespace taktline;

// Exact values with ties come from listing every sign or order in Python, and the others from SciPy 1.18.
class PairedTestsTest : public QObject {
    Q_OBJECT

    using Sample = std::vector<double>;
    using Blocks = std::vector<Sample>;

    static Blocks patterned(int treatments, int blocks) {
        Blocks all(blocks);
        for (int i = 0; i < blocks; ++i)
            for (int j = 0; j < treatments; ++j)
                all[i].push_back((i * 5 + j * j * 3 + i * j) % 7 + std::floor(j / 2.0));
        return all;
    }

    static bool isNear(double value, double expected) { return std::abs(value / expected - 1) < 1e-9; }

private slots:
    void signedRanksAreExactWithTiesAndZeros() {
        const Sample darwin{6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75};
        QCOMPARE(signedRankTest(darwin, Sample(15)).p, 0.041259765625);
        const SignedRanks tied = signedRankTest(Sample{125, 115, 130, 140, 140, 115, 140, 125, 140, 135},
                                                Sample{110, 122, 125, 120, 140, 124, 123, 137, 135, 145});
        QVERIFY(tied.ofFirst == 27 && tied.ofSecond == 18 && tied.isExact);
        QCOMPARE(tied.p, 0.6328125);
        QCOMPARE(signedRankTest(darwin, darwin).p, 1);
    }

    void roundingPartsNoEqualsAndInfinityIsTheLargest() {
        const SignedRanks test = signedRankTest(Sample{0.3, 0.3, 0.1 + 0.2, HUGE_VAL, HUGE_VAL},
                                                Sample{0.1, 0.5, 0.3, HUGE_VAL, 7});
        QVERIFY(test.ofFirst == 4.5 && test.ofSecond == 1.5);
        QCOMPARE(friedmanTest(Blocks{{HUGE_VAL, 0.3, HUGE_VAL, 0.1 + 0.2}}).meanRanks,
                 (Sample{3.5, 1.5, 3.5, 1.5}));
    }

    void manySignedRanksAreNormal() {
        Sample differences(80);
        for (int i = 0; i < 80; ++i)
            differences[i] = i * 7 % 23 - 9;
        const SignedRanks test = signedRankTest(differences, Sample(80));
        QVERIFY(!test.isExact && test.ofSecond == 1048.5 && isNear(test.p, 0.02147362513978188));
    }

    // Four blocks agree on one of six orders in 6 of 6^4 ways.
    void friedmanIsExactWithTies() {
        QCOMPARE(friedmanTest(Blocks(4, {1, 2, 3})).p, 1 / 216.0);
        const Friedman tied =
            friedmanTest(Blocks{{7, 9, 8, 9}, {6, 5, 7, 8}, {9, 7, 9, 12}, {1, 2, 2, 2}, {3, 3, 4, 6}});
        QCOMPARE(tied.meanRanks, (Sample{1.6, 2, 2.7, 3.7}));
        QVERIFY(tied.isExact && isNear(tied.chiSquared, 8.860465116279059) &&
                isNear(tied.p, 0.019241898148148147));
        const Friedman level = friedmanTest(Blocks(3, {5, 5}));
        QVERIFY(level.chiSquared == 0 && level.p == 1);
    }

    void aLargeFriedmanTestIsChiSquared() {
        const Friedman odd = friedmanTest(patterned(4, 20));
        QVERIFY(!odd.isExact && isNear(odd.chiSquared, 24.540983606557358) &&
                isNear(odd.p, 1.9257619215948094e-05));
        QVERIFY(isNear(friedmanTest(patterned(5, 12)).p, 0.005305375380706454));
        QVERIFY(isNear(friedmanTest(patterned(9, 3)).p, 0.295643454137865));
    }

    // In order 0.125 × 4, 0.15625 × 3 which may not fall below that, 0.75 × 2 which ends at 1, and 0.875.
    void holmKeepsTheOrder() {
        QCOMPARE(holmAdjusted(Sample{0.75, 0.125, 0.875, 0.15625}), (Sample{1, 0.5, 1, 0.5}));
    }

    // Six wins of six have a chance of 2 / 64.
    void standingsKnowWhichWayIsBetter() {
        const CheckedLine line({.tasks = {{.id = "A", .time = Decimal(16)}}});
        const Comparison comparison{
            defaultStudy().minimize,
            {"quick", "good"},
            1,
            {{{.front = {{1, 16}, {2, 12}}, .seconds = 1}}, {{.front = {{1, 16}, {2, 9}}, .seconds = 2}}}};
        const std::vector lines(6,
                                ComparedLine{"line", {}, comparison, {line, defaultStudy(), comparison, {}}});
        const Standings volume(lines, Indicator::HypervolumeRatio);
        QCOMPARE(volume.friedman.meanRanks, (Sample{2, 1}));
        QVERIFY(volume.pairs.at(0).losses == 6 && volume.pairs[0].p == 1 / 32.0 &&
                volume.pairs[0].better() == 1U);
        QVERIFY(Standings(lines, Indicator::Seconds).pairs.at(0).better() == 0U);
        QVERIFY(!Standings(std::span(lines).first(5), Indicator::Seconds).pairs.at(0).better());
    }
};

const bool hasPairedTestsTest = test::registerSuite<PairedTestsTest>();

#include "PairedTestsTest.moc"
