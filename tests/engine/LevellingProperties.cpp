#include "core/engine/Obstacles.h"
#include "core/engine/simple/Greedy.h"
#include "core/engine/simple/Levelling.h"
#include "tests/engine/RandomLine.h"
#include "tests/support/Suite.h"

#include <QTest>

using namespace taktline;
using namespace taktline::engine;

class LevellingProperties : public QObject {
    Q_OBJECT

private slots:
    void whatFitsPassesTheEvaluator() {
        RunClock clock({.timeLimit = test::noHurry}, {});
        Budget budget(clock);
        int shortened = 0;
        int joined = 0;
        for (int seed = 1; seed <= 400 * test::thoroughness(); ++seed) {
            Random random(seed);
            Line data = test::randomLine(random, 6 + random.below(25));
            Study study{.minimize = {Objective::Stations}};
            if (seed % 2 == 0)
                test::addRandomRules(random, data);
            if (seed % 5 == 0)
                test::addRandomOnlyAtRules(random, data);
            if (seed % 7 == 0)
                study.productCap = test::addRandomProducts(random, data);
            if (seed % 3 == 0)
                test::addRandomLoad(random, data);
            const CheckedLine line(data);
            if (seed % 3 == 0)
                study.limits[line.demandObjectives().back()] = Decimal(9);
            const Graph graph{Problem(line, study)};
            if (findObstacle(line, study, graph))
                continue;
            Capacity capacity{graph.mostUsefulStations, graph.time.largest * 2, graph.area.largest * 3};
            for (const MetricResource& metric : graph.metrics)
                capacity.ofMetrics.push_back(metric.resource.within(Decimal(9).ticks()));
            const std::optional<Assignment> greedy = Greedy(graph).assign(capacity, budget);
            if (!greedy)
                continue;
            const std::vector designs{VettedDesign::vet(line, study, graph.design(line, *greedy)).value()};
            const int stations = std::ranges::max(*greedy);
            capacity.stations = std::max(1, stations - random.below(2));
            std::optional<Assignment> start = levellingStart(graph, designs, capacity);
            QVERIFY(start || capacity.stations < stations);
            if (!start)
                continue;

            Levelling levelling(graph, std::move(*start), random);
            for (int round = 0; round < 4 && capacity.time >= 0 && levelling.fit(capacity, 20'000, budget);
                 ++round) {
                const Capacity used = capacityUsed(graph, levelling.assignment());
                QVERIFY(used.stations <= capacity.stations && used.time <= capacity.time &&
                        used.area <= capacity.area);
                QVERIFY2(evaluate(line, study, graph.design(line, levelling.assignment())).feasible(),
                         QByteArray::number(seed));
                shortened += static_cast<int>(round > 0);
                joined += static_cast<int>(capacity.stations < stations);
                capacity.time = used.time - 1;
            }
        }
        QVERIFY2(shortened > 200 && joined > 10,
                 QByteArray::number(shortened) + ' ' + QByteArray::number(joined));
    }

    /// The line is cut from stations that are full in both, and whose long tasks take little area.
    void findsAPlantedDesignWhereTimeAndAreaAreBothTight() {
        constexpr int stations = 12;
        RunClock clock({.timeLimit = test::noHurry}, {});
        Budget budget(clock);
        Random random(5);
        Line data;
        for (int station = 0; station < stations; ++station) {
            const int first = 50 + random.below(400);
            const int second = 50 + random.below(400);
            for (const int time : {first, 500 - first, second, 500 - second}) {
                const int place = static_cast<int>(data.tasks.size());
                Task task{.id = std::to_string(place), .time = Decimal(time), .area = Decimal(500 - time)};
                if (place >= 8)
                    task.after = {std::to_string(place - 1 - random.below(8))};
                data.tasks.push_back(std::move(task));
            }
        }
        const CheckedLine line(data);
        const Graph graph(line);
        Assignment start(graph.size());
        for (Block block = 0; block < graph.size(); ++block)
            start[block] = 1 + block * 2 / graph.size() * (stations - 1);
        const Capacity capacity{stations, 1030, 1030};
        Levelling levelling(graph, start, random);
        QVERIFY(levelling.fit(capacity, 200'000'000, budget));
        const Capacity used = capacityUsed(graph, levelling.assignment());
        QVERIFY(used.time <= 1030 && used.area <= 1030);
        QVERIFY(evaluate(line, {}, graph.design(line, levelling.assignment())).feasible());
    }
};

const bool hasLevellingProperties = test::registerSuite<LevellingProperties>();

#include "LevellingProperties.moc"
