#include "core/model/Validation.h"
#include "core/run/GammaFactor.h"
#include "core/run/Simulate.h"
#include "core/run/Solve.h"
#include "tests/engine/RandomLine.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

#include <numeric>

using namespace taktline;

class SimulationProperties : public QObject {
    Q_OBJECT

    static Line equalTasks(int count) {
        Line line;
        for (int task = 0; task < count; ++task)
            line.tasks.push_back({.id = std::to_string(task), .time = Decimal(10)});
        return line;
    }

    static Design oneTaskEach(const CheckedLine& line) {
        std::vector<int> stations(line.taskCount());
        std::iota(stations.begin(), stations.end(), 1);
        return sequentialDesign(line, stations);
    }

    static Simulated run(const Line& data, const SimulationOptions& options, const Study& study = {}) {
        const CheckedLine line(data);
        return simulate(line, study, oneTaskEach(line), options).value();
    }

    static bool isNear(double value, double expected, double share = 0.01) {
        return std::abs(value - expected) <= share * expected;
    }

    static Study randomKind(engine::Random& random, int kind, Line& line) {
        test::addRandomEquipment(random, line);
        if (random.below(2) == 0)
            line.tasks.back().machineTime = Decimal(1 + random.below(60));
        if (kind == 5)
            test::addRandomStaff(random, line, 3);
        Study study{.minimize = {Objective::CycleTime},
                    .work = kind < 4 ? allKindsOfWork[kind] : Work::Sequential,
                    .maxCopies = kind == 4 ? 3 : 1,
                    .staff = kind == 5};
        study.limits[kind == 4 ? operatorsObjective : Objective::Stations] = Decimal(kind == 4 ? 5 : 3);
        return study;
    }

private slots:
    void theKnownOutputsComeOut_data() {
        QTest::addColumn<int>("stations");
        QTest::addColumn<int>("buffer");
        QTest::addColumn<double>("output");
        for (const int buffer : {0, 1, 2, 5})
            QTest::addRow("two with %d", buffer) << 2 << buffer << (buffer + 2.0) / (buffer + 3);
        QTest::newRow("three") << 3 << 0 << 0.5641;
        QTest::newRow("four") << 4 << 0 << 0.5148;
    }

    void theKnownOutputsComeOut() {
        QFETCH(const int, stations);
        QFETCH(const int, buffer);
        QFETCH(const double, output);
        const Simulated result = run(equalTasks(stations), {buffer, 1, 200'000});
        QVERIFY(isNear(10 / result.cycleTime.mean, output));
        for (const SimulatedStation& station : result.stations)
            QVERIFY(isNear(station.busy, output) && isNear(station.overTakt, std::exp(-1), 0.02));
        QVERIFY(result.stations.front().starved < 1e-9 && result.stations.back().blocked == 0);
    }

    void theIntervalHoldsTheTruthForNineteenSeedsInTwenty() {
        int held = 0;
        for (std::uint64_t seed = 1; seed <= 600; ++seed) {
            const Estimate time = run(equalTasks(2), {1, 1, 4000, seed}).cycleTime;
            held += time.low <= 40.0 / 3 && 40.0 / 3 <= time.high ? 1 : 0;
        }
        QVERIFY2(held >= 555 && held <= 585, qPrintable(QString::number(held)));
    }

    void aFactorHasTheMomentsOfAGamma() {
        constexpr int draws = 400'000;
        for (const double variation : {0.05, 0.5, 1.0, 1.5}) {
            const GammaFactor factor(variation);
            engine::Random seeds(1);
            std::array<double, 3> moments{};
            for (int draw = 0; draw < draws; ++draw) {
                const double value = factor.draw(engine::Random(seeds.next()));
                moments = {moments[0] + value / draws, moments[1] + std::pow(value - 1, 2) / draws,
                           moments[2] + std::pow(value - 1, 3) / draws};
            }
            QVERIFY(isNear(moments[0], 1) && isNear(moments[1], std::pow(variation, 2), 0.02) &&
                    isNear(moments[2], 2 * std::pow(variation, 4), 0.15));
        }
    }

    void withoutVariationEveryKindOfLineKeepsItsCycleTime() {
        int simulated = 0;
        for (int seed = 1; seed <= 120 * test::thoroughness(); ++seed) {
            engine::Random random(seed);
            Line data = test::randomLine(random, 6);
            const Study study = randomKind(random, seed % 6, data);
            if (hasErrors(validate(data, study)))
                continue;
            const CheckedLine line(data);
            for (const FrontPoint& point :
                 solve(line, study, {.timeLimit = test::noHurry, .threads = 1, .workLimit = 20'000'000})
                     .front) {
                const Simulated result =
                    simulate(line, study, *point.design, {random.below(3), 0, 600}).value();
                QVERIFY2(std::abs(result.cycleTime.mean - point.values.cycleTime.toDouble()) < 1e-4 &&
                             std::ranges::max(result.stations, {}, &SimulatedStation::overTakt).overTakt == 0,
                         qPrintable(QString("Seed %1: %2").arg(seed).arg(result.cycleTime.mean)));
                ++simulated;
            }
        }
        QVERIFY(simulated > 100);
    }

    void copiesShareTheUnitsAtTheirOwnPace() {
        Line data = equalTasks(1);
        data.staff = {{.id = "Ann", .efficiency = Decimal(2)},
                      {.id = "Bob", .efficiency = test::decimal("0.5")}};
        const CheckedLine line(data);
        Design design = oneTaskEach(line);
        design.stations[0].copies = 2;
        design.stations[0].staff = {0, 1};
        const Simulated result = simulate(line, {.maxCopies = 2, .staff = true}, design, {0, 0.3}).value();
        QCOMPARE(result.planned, Decimal(4));
        QVERIFY(isNear(result.cycleTime.mean, 4) && isNear(result.stations[0].busy, 1));
    }

    void productsComeByTheirSharesAndTakeTheirOwnTimes() {
        Line data = equalTasks(2);
        data.products = {{.id = "Van", .share = Decimal(1)}, {.id = "Car", .share = Decimal(3)}};
        data.tasks[0].times = {{"Van", Decimal(22)}, {"Car", Decimal(6)}};
        const Simulated result = run(data, {});
        // Without a buffer, each cycle lasts as long as the slower of the two stations.
        QVERIFY(isNear(result.cycleTime.mean, 0.25 * 22 + 0.75 * 10));
        QVERIFY(isNear(result.stations[0].overTakt, 0.25, 0.02) && result.stations[1].overTakt == 0);
    }

    void aTasksOwnDeviationComesBeforeTheVariation() {
        Line data = equalTasks(2);
        for (Task& task : data.tasks)
            task.deviation = Decimal(10);
        QVERIFY(isNear(run(data, {0, 0.1}).cycleTime.mean, 15));
        for (Task& task : data.tasks)
            task.deviation = Decimal();
        QVERIFY(isNear(run(data, {0, 1}).cycleTime.mean, 10, 1e-12));
    }

    void aSeedRepeatsAndGivesEveryDesignTheSameLuck() {
        const CheckedLine line(equalTasks(4));
        const auto with = [&](const std::vector<int>& stations, std::uint64_t seed) {
            return simulate(line, {}, sequentialDesign(line, stations), {50, 0.5, 5000, seed}).value();
        };
        const Simulated first = with({1, 1, 1, 2}, 7);
        QVERIFY(first == with({1, 1, 1, 2}, 7) && first.batches != with({1, 1, 1, 2}, 8).batches);
        const Estimate difference = differenceOf(first, with({2, 2, 2, 1}, 7));
        QVERIFY(difference.high - difference.low < (first.cycleTime.high - first.cycleTime.low) / 5);
    }

    void whatCannotBeSimulatedIsRefusedAndAStopGivesNothing() {
        const CheckedLine line(equalTasks(2));
        Design design = oneTaskEach(line);
        std::stop_source stop;
        stop.request_stop();
        QVERIFY(!simulate(line, {}, design, {}, stop.get_token()));
        VERIFY_CONTAINS(test::errorOf([&] { simulate(line, {}, design, {.variation = 20}); }),
                        "For 20 %, give 0.2");
        design.stations[0].returnLeg = {0};
        VERIFY_CONTAINS(test::errorOf([&] { simulate(line, {.shape = Shape::U}, design, {}); }), "U-shaped");
    }
};

const bool hasSimulationProperties = test::registerSuite<SimulationProperties>();

#include "SimulationProperties.moc"
