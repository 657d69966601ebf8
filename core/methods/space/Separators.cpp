#include "core/methods/space/Separators.h"

#include "core/methods/space/Construction.h"

namespace taktline::published {
namespace {

/// False if no task of the station can go anywhere else.
bool moveOneAway(const Graph& graph, Balance& balance, int station, Amount takt, Random& random) {
    std::pair<Block, int> chosen;
    int moves = 0;
    for (const Block task : balance[station].tasks) {
        const Stretch freedom = balance.freedomOf(task);
        for (int other = freedom.first; other < freedom.end && graph.time.of[task] > 0; ++other)
            if (other != station && balance[other].time + graph.time.of[task] <= takt &&
                random.below(++moves) == 0)
                chosen = {task, other};
    }
    if (moves > 0)
        balance.move(chosen.first, chosen.second);
    return moves > 0;
}

int randomCut(const Balance& balance, int station, Random& random) {
    return 1 + random.below(static_cast<int>(balance[station].tasks.size()) - 1);
}

} // namespace

Order genesOf(const Balance& balance, int tasks) {
    Order genes;
    genes.reserve(tasks + balance.size());
    for (int station = 0; station < balance.size(); ++station) {
        if (station > 0)
            genes.push_back(tasks + station - 1);
        genes.insert(genes.end(), balance[station].tasks.begin(), balance[station].tasks.end());
    }
    return genes;
}

Balance balanceOf(const Graph& graph, const Order& genes) {
    Balance balance(graph);
    bool opens = true;
    for (const int gene : genes) {
        if (gene < graph.size())
            balance.append(gene, opens);
        opens = gene >= graph.size();
    }
    return balance;
}

void repair(const Graph& graph, Balance& balance, Amount takt, Random& random) {
    for (int station = 0; station < balance.size(); ++station)
        while (balance[station].time > takt)
            if (!moveOneAway(graph, balance, station, takt, random))
                balance.divide(station, randomCut(balance, station, random));
    balance.dropEmptyStations();
}

Balance crossBalances(const Graph& graph, const Balance& first, const Balance& second, Stretch stretch,
                      Amount takt, Random& random) {
    Balance child =
        balanceOf(graph, crossOrders(genesOf(first, graph.size()), genesOf(second, graph.size()), stretch));
    repair(graph, child, takt, random);
    return child;
}

Balance scrambled(const Graph& graph, const Balance& balance, Stretch stretch, Amount takt, double threshold,
                  Random& random) {
    const Order before = balance.order();
    Order order = before;
    scramble(graph, order, stretch, random);
    Balance result(graph);
    for (int place = 0; place < graph.size(); ++place) {
        const Amount load = place == 0 ? 0 : result[result.size() - 1].time;
        const bool isInside = place > stretch.first && place < stretch.end;
        const bool opens = place == 0 || (isInside ? closesEarly(load, takt, threshold, random)
                                                   : balance.stationOf(before[place]) !=
                                                         balance.stationOf(before[place - 1]));
        result.append(order[place], opens || load + graph.time.of[order[place]] > takt);
    }
    return result;
}

void divideAtRandom(Balance& balance, Random& random) {
    int chosen = 0;
    int divisible = 0;
    for (int station = 0; station < balance.size(); ++station)
        if (balance[station].tasks.size() > 1 && random.below(++divisible) == 0)
            chosen = station;
    if (divisible > 0)
        balance.divide(chosen, randomCut(balance, chosen, random));
}

} // namespace taktline::published
