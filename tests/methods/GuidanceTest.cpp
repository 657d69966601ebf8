#include "core/front/Dominance.h"
#include "core/methods/common/Guidance.h"
#include "core/prefer/Presets.h"
#include "core/prefer/Selection.h"
#include "core/run/Solve.h"
#include "tests/engine/RandomLine.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

using namespace taktline;

class GuidanceTest : public QObject {
    Q_OBJECT

    using enum Objective;
    using Guidance = published::Guidance;
    using Points = std::vector<published::Point>;

    const Study m_study{.minimize = {Stations, Area}, .limits = {{std::nullopt, Decimal(180)}}};
    const Points m_nissan{{17, 6}, {18, 5}, {19, 4.5}, {21, 4}, {23, 3.5}, {26, 3}};

    Guidance guidanceBy(const std::vector<Scenario>& scenarios) const {
        return {scenarios, m_study, {{Stations}, {Area}}};
    }

    static Scenario preset(const std::string& name) {
        const auto presets = plantPresets();
        return *std::ranges::find(presets, name, &Scenario::name);
    }

    static Range exactly(const char* value) { return {test::decimal(value), test::decimal(value)}; }

    static Scenario goals(std::optional<Range> stations, std::optional<Range> area) {
        Scenario scenario;
        scenario.goals[Stations] = stations;
        scenario.goals[Area] = area;
        return scenario;
    }

    std::vector<int> firstOfNissan(const std::vector<Scenario>& scenarios) const {
        const std::vector<int> ranks = guidanceBy(scenarios)(m_nissan);
        std::vector<int> stations;
        for (std::size_t i = 0; i < ranks.size(); ++i)
            if (ranks[i] == 0)
                stations.push_back(static_cast<int>(m_nissan[i][0]));
        return stations;
    }

    /// Its numbers are exact in binary, so that ties are the same in ticks and in doubles.
    static Scenario randomScenario(engine::Random& random) {
        const auto range = [&]() -> std::optional<Range> {
            const Decimal low(random.below(12));
            const std::array<std::optional<Range>, 4> kinds{std::nullopt, Range{low, {}}, Range{{}, low},
                                                            Range{low, low + Decimal(random.below(5))}};
            return kinds[random.below(4)];
        };
        Scenario scenario;
        if (random.below(2) == 0) {
            scenario = goals(range(), range());
        } else {
            scenario.importance[Stations] = Decimal::fromTicks(2500) * random.below(9);
            scenario.importance[Area] = Decimal::fromTicks(2500) * random.below(3);
        }
        if (random.below(3) == 0)
            scenario.bounds[random.below(2) == 0 ? Stations : Area] = range();
        return scenario;
    }

private slots:
    void theFirstRankIsWhatTheThesisKeeps() {
        QCOMPARE(firstOfNissan({preset("Spain")}), std::vector{17});
        QCOMPARE(firstOfNissan({preset("UK")}), (std::vector{19, 21, 23}));
        QCOMPARE(firstOfNissan({preset("Spain"), preset("UK")}), (std::vector{17, 19, 21, 23}));
        QCOMPARE(firstOfNissan({goals(exactly("23"), exactly("3.8"))}), (std::vector{21, 23}));
        QVERIFY(!guidanceBy({preset("Spain"), preset("Japan")}).steers());
    }

    void theFirstRankOfAFrontIsPreferredAndDominanceStillHolds() {
        for (int seed = 1; seed <= 500; ++seed) {
            engine::Random random(seed);
            const Scenario scenario = randomScenario(random);
            const Guidance guidance = guidanceBy({scenario});
            Points points(30);
            for (published::Point& point : points)
                point = {1.0 + random.below(14), 1.0 + random.below(14)};
            const std::vector<int> ranks = guidance(points);
            for (std::size_t one = 0; one < points.size(); ++one)
                for (std::size_t other = 0; other < points.size(); ++other)
                    QVERIFY(!published::dominates(points[one], points[other]) || ranks[one] < ranks[other]);

            Points efficient;
            std::vector<FrontPoint> front;
            for (int stations = 1, area = 16; area > 0;
                 stations += 1 + random.below(3), area -= 1 + random.below(3)) {
                efficient.push_back({1.0 * stations, 1.0 * area});
                front.push_back({.values = {.stations = stations, .area = Decimal(area)}});
            }
            const std::vector<bool> kept = preferred(scenario, m_study, front);
            const std::vector<int> standing = guidance(efficient);
            for (std::size_t i = 0; i < kept.size() && std::ranges::count(kept, true) > 0; ++i)
                QCOMPARE(standing[i] == 0, kept[i]);
        }
    }

    void outsideTheBoundsTheNearestComeFirst() {
        Scenario scenario;
        scenario.bounds[Stations] = Range{Decimal(19), Decimal(21)};
        QCOMPARE(guidanceBy({scenario})(m_nissan), (std::vector{2, 1, 0, 0, 2, 3}));
        scenario.bounds[Stations] = Range{Decimal(30), {}};
        QCOMPARE(firstOfNissan({scenario}), std::vector{26});
    }

    void anAxisCountsInTheLinesOwnUnit() {
        const std::vector scenarios{goals({}, Range{{}, test::decimal("0.3")})};
        const Guidance guidance(scenarios, m_study, {{Stations}, {Area, 0.1}});
        QCOMPARE(guidance(Points{{1, 4}, {2, 3}, {3, 2}}), (std::vector{1, 0, 0}));
    }

    void aScenarioChangesTheSearchButNotWhatAFrontIs_data() {
        QTest::addColumn<QString>("method");
        for (const char* name : {"nsga2", "nsga2-ls", "macs", "tsalbp-nsga2-basic", "tsalbp-nsga2",
                                 "memetic-nsga2", "memetic-macs", "immune-nsga2"})
            QTest::newRow(name) << name;
    }

    void aScenarioChangesTheSearchButNotWhatAFrontIs() {
        QFETCH(const QString, method);
        engine::Random random(4);
        Line data = test::randomLine(random, 40);
        test::addRandomEquipment(random, data);
        for (Task& task : data.tasks) {
            task.time = Decimal(1 + random.below(90));
            task.area = Decimal(1 + random.below(90));
        }
        const CheckedLine line(data);
        Study study{.minimize = method.startsWith("nsga2") ? std::vector{Stations, CycleTime}
                                : method == "immune-nsga2" ? std::vector{Stations, Imbalance, EquipmentCost}
                                                           : std::vector{Stations, Area},
                    .limits = {{std::nullopt, Decimal(400)}},
                    .method = method.toStdString(),
                    .settings = {{"iterations", Decimal(30)}}};
        if (method.contains("nsga2"))
            study.settings["population"] = Decimal(20);
        const auto frontWith = [&](Decimal stationWorth) {
            Scenario scenario;
            scenario.importance[Stations] = stationWorth;
            scenario.importance[study.minimize.back()] = Decimal();
            return solve(line, study, {.timeLimit = test::noHurry, .threads = 1, .scenarios = {scenario}})
                .front;
        };
        const auto isSame = [](const std::vector<FrontPoint>& first, const std::vector<FrontPoint>& second) {
            return std::ranges::equal(first, second, [](const FrontPoint& one, const FrontPoint& other) {
                return *one.design == *other.design;
            });
        };
        const std::vector<FrontPoint> plain =
            solve(line, study, {.timeLimit = test::noHurry, .threads = 1}).front;
        const std::vector<FrontPoint> steered = frontWith(Decimal(1000));
        QVERIFY(isSame(frontWith(Decimal()), plain));
        QVERIFY(!isSame(steered, plain));
        QVERIFY(steered.size() > 1);
        for (const FrontPoint& one : steered)
            for (const FrontPoint& other : steered)
                QVERIFY(!dominates(one.values.scores(), other.values.scores(), study.minimize));
    }
};

const bool hasGuidanceTest = test::registerSuite<GuidanceTest>();

#include "GuidanceTest.moc"
