#include "core/methods/bdp/Bdp.h"
#include "core/methods/bdp/Individuals.h"
#include "core/methods/immune/Decoder.h"
#include "core/methods/immune/ElitePool.h"
#include "core/methods/immune/Operators.h"
#include "core/methods/pareto/Neighbours.h"
#include "core/methods/space/Construction.h"
#include "core/methods/space/LocalSearch.h"
#include "core/methods/space/Macs.h"
#include "core/methods/space/Separators.h"
#include "tests/engine/BruteForce.h"
#include "tests/engine/RandomLine.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

#include <set>

using namespace taktline;
using namespace taktline::published;

namespace {

bool keepsPrecedence(const Graph& graph, const Order& order) {
    if (std::set(order.begin(), order.end()).size() != order.size() || std::ssize(order) != graph.size())
        return false;
    const std::vector<int> places = placesOf(order);
    return std::ranges::all_of(order, [&](Block task) {
        return std::ranges::all_of(graph.forward.before[task],
                                   [&](Block before) { return places[before] < places[task]; });
    });
}

bool sameOutside(const Order& first, const Order& second, Stretch stretch) {
    return std::equal(first.begin(), first.begin() + stretch.first, second.begin()) &&
           std::equal(first.begin() + stretch.end, first.end(), second.begin() + stretch.end);
}

bool isSound(const Graph& graph, const Balance& balance, Amount takt) {
    for (int station = 0; station < balance.size(); ++station)
        if (balance[station].tasks.empty() || balance[station].time > takt)
            return false;
    return keepsPrecedence(graph, balance.order());
}

Line freeTasks(std::initializer_list<std::pair<int, int>> sizes) {
    Line line;
    for (const auto& [time, area] : sizes)
        line.tasks.push_back(
            {.id = std::to_string(line.tasks.size()), .time = Decimal(time), .area = Decimal(area)});
    return line;
}

} // namespace

class OperatorTest : public QObject {
    Q_OBJECT

    template <typename Check>
    void forEachLine(int mostTasks, Check check) {
        for (int seed = 1; seed <= 150 * test::thoroughness() && !QTest::currentTestFailed(); ++seed) {
            Random random(seed);
            const CheckedLine line(test::randomLine(random, 2 + random.below(mostTasks - 1)));
            check(line, Graph(line), random);
        }
    }

    engine::RunClock m_clock{{.timeLimit = std::chrono::hours(1)}, {}};
    Budget m_budget{m_clock};

private slots:
    void orderOperatorsKeepPrecedenceAndTheirEnds() {
        forEachLine(25, [](const CheckedLine&, const Graph& graph, Random& random) {
            const Order mother = randomOrder(graph, random);
            const Order father = randomOrder(graph, random);
            const Stretch stretch = randomStretch(graph.size(), random);
            const Order child = crossOrders(mother, father, stretch);
            QVERIFY(keepsPrecedence(graph, mother) && keepsPrecedence(graph, child) &&
                    sameOutside(child, mother, stretch));
            const std::vector<int> places = placesOf(father);
            QVERIFY(std::is_sorted(child.begin() + stretch.first, child.begin() + stretch.end,
                                   [&](Block a, Block b) { return places[a] < places[b]; }));
            Order changed = mother;
            scramble(graph, changed, stretch, random);
            QVERIFY(keepsPrecedence(graph, changed) && sameOutside(changed, mother, stretch));
            const Stretch freedom = freedomOf(graph, placesOf(mother), mother[stretch.first]);
            for (int to = 0; to < graph.size(); ++to) {
                moveTask(changed = mother, stretch.first, to);
                QCOMPARE(keepsPrecedence(graph, changed), to >= freedom.first && to < freedom.end);
            }
            QCOMPARE(repaired(graph, mother), mother);
            QVERIFY(keepsPrecedence(graph, repaired(graph, Order(mother.rbegin(), mother.rend()))));
        });
    }

    void ranksFollowDominanceAndCrowdingSparesTheEnds() {
        Random random(1);
        std::vector<published::Point> points(200);
        for (published::Point& point : points)
            std::ranges::generate(point, [&] { return random.below(8); });
        const std::vector<int> ranks = ranksOf(points);
        for (std::size_t i = 0; i < points.size(); ++i) {
            int highest = -1;
            for (std::size_t other = 0; other < points.size(); ++other)
                highest = dominates(points[other], points[i]) ? std::max(highest, ranks[other]) : highest;
            QCOMPARE(ranks[i], highest + 1);
        }
        const std::vector<int> order =
            crowdedOrder(std::vector<published::Point>{{9, 9}, {1, 8}, {0, 9}, {5, 5}, {9, 0}});
        QCOMPARE(std::vector(order.begin() + 2, order.end()), (std::vector{3, 1, 0}));
    }

    void similarityMatingPairsAnExtremeWithItsLike() {
        Random random(1);
        const std::vector<published::Point> points{{0, 0}, {1, 0}, {100, 0}, {2, 0}};
        QCOMPARE(similarMates(points, 100, random), std::pair(2, 2));
        QCOMPARE(tournament(5, 100, random), 0);
    }

    void theSplitOfAnOrderIsOptimal() {
        forEachLine(20, [](const CheckedLine&, const Graph& graph, Random& random) {
            const Order order = randomOrder(graph, random);
            const std::vector<Amount> cycles = shortestCycles(graph, order, graph.size());
            const auto stationsAt = [&](const Order& tasks, Amount cycle) {
                return filledInOrder(graph, tasks, cycle)[tasks.back()];
            };
            for (int stations = 1; stations <= graph.size(); ++stations) {
                const Amount cycle = cycles[stations];
                QVERIFY(cycle >= graph.time.largest && stationsAt(order, cycle) <= stations);
                QVERIFY(cycle == graph.time.largest || stationsAt(order, cycle - 1) > stations);
                Order changed = order;
                const Stretch stretch = randomStretch(graph.size(), random);
                scramble(graph, changed, stretch, random);
                QCOMPARE(FitTest(graph, order, stations, cycle).fits(changed, stretch),
                         stationsAt(changed, cycle) <= stations);
            }
        });
    }

    void localSearchesEndWhereNoMoveHelps() {
        forEachLine(12, [&](const CheckedLine&, const Graph& graph, Random& random) {
            const auto bestNeighbour = [&](const Order& order, int stations) {
                Amount best = graph.time.total;
                for (int from = 0; from < graph.size(); ++from) {
                    for (int to = 0; to < graph.size(); ++to) {
                        Order moved = order;
                        Order swapped = order;
                        moveTask(moved, from, to);
                        std::swap(swapped[from], swapped[to]);
                        for (const Order& each : {moved, swapped})
                            if (keepsPrecedence(graph, each))
                                best = std::min(best, shortestCycles(graph, each, stations).back());
                    }
                }
                return best;
            };
            Order order = randomOrder(graph, random);
            BestOrders best(graph, 4);
            best.add(order, 1, graph.time.total);
            std::vector<std::pair<Order, Amount>> found{{order, graph.time.total}};
            best.explore([&](const Order& better, Amount cycle) { found.emplace_back(better, cycle); },
                         m_budget);
            for (int stations = 1; stations <= 4; ++stations)
                QVERIFY(bestNeighbour(found.back().first, stations) >= best.cycleAt(stations));
            const Amount cycle = descend(graph, order, 3, m_budget);
            QCOMPARE(bestNeighbour(order, 3), cycle);
        });
    }

    void boundsHoldAndAWideProgrammeIsExact() {
        for (int seed = 1; seed <= 400 * test::thoroughness(); ++seed) {
            Random random(seed);
            Line data = test::randomLine(random, 3 + random.below(7));
            test::addRandomRules(random, data);
            data.rules = {.apart = data.rules.apart};
            const CheckedLine line(data);
            const Graph graph(line);
            const int stations = 2 + random.below(4);
            const Amount cycle = std::max({Amount{1}, graph.time.largest,
                                           graph.time.total * (100 + random.below(30)) / 100 / stations});
            const Decimal takt = Decimal::fromTicks(cycle * graph.time.step);
            const Instance instance(graph,
                                    seed % 2 == 0 ? engine::Direction::Forward : engine::Direction::Backward,
                                    stations, cycle, {}, m_budget);
            const std::optional<Assignment> found =
                solveByBdp(instance, {5000, 5000}, {}, m_budget).assignment;
            QCOMPARE(found.has_value(),
                     test::anyDesignWithin(line, stations, takt, line.totalArea()).has_value());
            QVERIFY(!found ||
                    evaluate(line, {.limits = {{Decimal(stations), takt}}}, graph.design(line, *found))
                        .feasible());
        }
    }

    void onlyACliqueOfIncompatibilitiesIsABound() {
        const Graph graph(CheckedLine(freeTasks({{1, 0}, {1, 0}, {1, 0}})));
        const auto instance = [&](const std::vector<Pair>& pairs) {
            return Instance(graph, engine::Direction::Forward, 2, 3, pairs, m_budget);
        };
        QVERIFY(instance({{0, 1}, {1, 2}, {0, 2}}).impossible);
        const Instance path = instance({{0, 1}, {1, 2}});
        QCOMPARE(path.time[1], 3);
        const Assignment stations = solveByBdp(path, {9, 9}, {}, m_budget).assignment.value();
        QVERIFY(stations[0] == stations[2] && stations[0] != stations[1]);
    }

    void aChildHasEachGeneOfAParentUnlessItMutates() {
        Random random(1);
        const Individual mother = randomIndividual(1000, 50, false, random);
        const Individual father = randomIndividual(1000, 50, false, random);
        const auto inherited = [&](const Individual& child, const Individual& parent) {
            return std::inner_product(child.pairs.begin(), child.pairs.end(), parent.pairs.begin(), 0,
                                      std::plus(), std::equal_to());
        };
        const Individual child = childOf(mother, father, 1000, 0, random);
        QVERIFY(inherited(child, mother) > 10 && inherited(child, father) > 10);
        QCOMPARE(inherited(child, mother) + inherited(child, father), 50);
        const Individual mutant = childOf(mother, mother, 1000, 1, random);
        QVERIFY(inherited(mutant, mother) == 0 && mutant.reversed != mother.reversed);
    }

    void separatorOperatorsAndLocalSearchKeepABalanceSound() {
        forEachLine(30, [&](const CheckedLine&, const Graph& graph, Random& random) {
            const Amount takt = std::max(graph.time.largest, graph.time.total / 4);
            const Balance mother = randomBalance(graph, takt, random);
            const Balance father = randomBalance(graph, takt, random);
            const Stretch stretch = randomStretch(graph.size(), random);
            QCOMPARE(balanceOf(graph, genesOf(mother, graph.size())).assignment(), mother.assignment());
            QCOMPARE(crossBalances(graph, mother, mother, stretch, takt, random).assignment(),
                     mother.assignment());
            QVERIFY(isSound(graph, crossBalances(graph, mother, father, stretch, takt, random), takt));
            Balance changed = scrambled(graph, mother, stretch, takt, 0.8, random);
            QVERIFY(isSound(graph, changed, takt) && sameOutside(changed.order(), mother.order(), stretch));
            divideAtRandom(changed = mother, random);
            QVERIFY(isSound(graph, changed, takt));
            QCOMPARE(changed.size(), std::min(mother.size() + 1, graph.size()));
            LocalSearch search(graph, changed, takt, random.unit(), m_budget);
            const double before = search.weightedSum();
            search.run(20);
            QVERIFY(isSound(graph, changed, takt) && search.weightedSum() <= before);
        });
    }

    void eachLocalOperatorServesItsObjective() {
        const Graph graph(CheckedLine(freeTasks({{1, 3}, {1, 2}, {1, 1}})));
        Balance balance = balanceOf(graph, {0, 1, 3, 2});
        QVERIFY(LocalSearch(graph, balance, 3, 0.9, m_budget).relieveLargestStation());
        QVERIFY(balance.largestArea() == 4 &&
                !LocalSearch(graph, balance, 3, 0.9, m_budget).dissolveStation());
        QVERIFY(LocalSearch(graph, balance, 3, 0.1, m_budget).dissolveStation() && balance.size() == 1);
    }

    void constructionRespectsThresholdsAndTheCandidateList() {
        Random random(1);
        int closed = 0;
        for (int trial = 0; trial < 1000; ++trial) {
            QVERIFY(!closesEarly(59, 100, 0.6, random));
            closed += closesEarly(70, 100, 0.6, random) ? 1 : 0;
        }
        QVERIFY(closed > 650 && closed < 750);
        const Graph graph(CheckedLine(freeTasks({{1, 1}, {8, 1}, {5, 2}})));
        std::set<int> chosen;
        for (int trial = 0; trial < 50; ++trial)
            chosen.insert(chooseAmongBest(graph, std::vector{0, 1, 2}, 0.3, random));
        QCOMPARE(chosen, (std::set{1, 2}));
    }

    void theTrailFollowsTheFrontAndWearsOff() {
        Random random(1);
        const CheckedLine line(freeTasks({{1, 1}, {1, 1}}));
        const Graph graph(line);
        const auto pointOf = [&](const std::vector<int>& stations, int area) {
            return FrontPoint{std::make_shared<const Design>(sequentialDesign(line, stations)),
                              {.stations = 2, .area = Decimal(area)}};
        };
        Colony colony(graph, 1, {.greed = 1}, random, m_budget);
        QCOMPARE(colony.trail(0, 1), 0.5);
        colony.learn(std::vector{pointOf({1, 2}, 5)});
        QCOMPARE(colony.trail(0, 0), 0.8 * 0.5 + 0.2 * 0.1);
        QCOMPARE(colony.walk(0).assignment(), (Assignment{2, 1}));
        colony.learn(std::vector{pointOf({2, 1}, 0)});
        QCOMPARE(colony.trail(0, 0), 5000);
    }

    void ofTwoBalancesWithEqualValuesTheMoreEvenStays() {
        const CheckedLine line(freeTasks({{1, 4}, {1, 1}, {1, 1}, {2, 0}, {2, 1}, {2, 0}}));
        const Study study{.minimize = {Objective::Stations, Objective::Area},
                          .limits = {{std::nullopt, Decimal(9)}}};
        const RunOptions options;
        const auto keptOf = [&](const std::vector<Order>& genomes) {
            engine::Run run(line, study, options, {});
            const Trial trial(run, 0, 1);
            for (const Order& genes : genomes)
                submit(balanceOf(run.graph, genes), trial);
            return run.board.designs().at(0).design()->stations.at(1).tasks;
        };
        // Genes from 6 on part the stations. All have three, and an area of 4.
        const Order uneven{0, 6, 1, 7, 2, 3, 4, 5};
        const Order evenInTime{0, 3, 6, 1, 4, 7, 2, 5};
        QCOMPARE(keptOf({uneven, evenInTime}), (std::vector{1, 4}));
        QCOMPARE(keptOf({evenInTime, uneven}), (std::vector{1, 4}));
        // Both have the times 3, 2 and 4. The areas are 4, 0 and 3, or 4, 2 and 1.
        const Order unevenInArea{0, 3, 6, 5, 7, 1, 2, 4};
        const Order evenInArea{0, 3, 6, 1, 2, 7, 4, 5};
        QCOMPARE(keptOf({unevenInArea, evenInArea, unevenInArea}), (std::vector{1, 2}));
    }

    void theDecoderFillsGapsAndOpensStationsLate() {
        Line data = freeTasks({{4, 0}, {3, 0}, {4, 0}, {2, 0}});
        data.tasks[1].after = {"0"};
        data.tasks[1].position = data.tasks[2].position = data.tasks[3].position = "rear";
        const CheckedLine line(data);
        const Graph graph(line);
        Decoder decoder(line, graph, Work::Parallel, 8);
        QCOMPARE(decoder.decode({0, 1, 2, 3})[Objective::Stations], 2);
        QCOMPARE(decoder.design().stations[0], (Station{1, {0, 2, 1}, {Decimal(0), Decimal(0), Decimal(4)}}));
    }

    void theElitePoolHoldsEachEfficientOrderOnce() {
        ElitePool pool;
        QCOMPARE(
            pool.update({{{0, 1, 2}, {0, 1, 2}, {0, 2, 1}, {1, 0, 2}}, {{2, 2}, {2, 2}, {2, 2}, {3, 3}}}), 0);
        QCOMPARE(pool.size(), 2U);
        QCOMPARE(pool.update({{{0, 2, 1}, {1, 2, 0}}, {{2, 2}, {1, 5}}}), 2 / 3.0);
        QCOMPARE(pool.update({{{1, 0, 2}}, {{3, 3}}}), 1);
        QCOMPARE(pool.update({{{2, 1, 0}}, {{2, 1}}}), 0.5);
        QCOMPARE(pool.size(), 2U);
    }

    // The weaker of two wins only when it is drawn twice.
    void survivorsWinTournamentsByAffinity() {
        Random random(1);
        const Population<Order> winners =
            survivors({{{0, 1}, {1, 0}}, {{1, 1}, {2, 2}}}, std::vector{0.9, 0.5}, 1000, random);
        const auto weaker = std::ranges::count(winners.genomes, Order{1, 0});
        QVERIFY(winners.size() == 1000 && weaker > 200 && weaker < 300);
        QCOMPARE(std::ranges::count(winners.points, published::Point{2, 2}), weaker);
    }

    void immuneOperators() {
        // Nearest distances are 0.1, 0.1 and 0.9 of the largest. The points are dominated by none, one and
        // two of three.
        const std::vector<double> affinity =
            affinities(std::vector<published::Point>{{0, 0}, {1, 1}, {10, 10}}, 0.6);
        QCOMPARE(affinity[0], 0.6 + 0.4 * 0.1);
        QCOMPARE(affinity[2], 0.6 / (1 + 2 / 3.0) + 0.4 * 0.9);
        forEachLine(25, [](const CheckedLine&, const Graph& graph, Random& random) {
            const Order mother = randomOrder(graph, random);
            const Order father = randomOrder(graph, random);
            const Stretch stretch = randomStretch(graph.size(), random);
            const Order child = crossKeepingStretch(graph, mother, father, stretch);
            QVERIFY(keepsPrecedence(graph, child));
            QVERIFY(std::search(child.begin(), child.end(), father.begin() + stretch.first,
                                father.begin() + stretch.end) != child.end());
            const Stretch freedom = freedomOf(graph, placesOf(mother), mother[stretch.first]);
            const std::vector<int> places = farthestPlaces(graph, mother, stretch.first, 5);
            QCOMPARE(places.empty() ? 0 : std::abs(places[0] - stretch.first),
                     std::max(stretch.first - freedom.first, freedom.end - 1 - stretch.first));
        });
    }
};

const bool hasOperatorTest = test::registerSuite<OperatorTest>();

#include "OperatorTest.moc"
