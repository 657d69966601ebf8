#include "core/engine/Graph.h"

#include "core/model/Legs.h"
#include "core/model/MachineTime.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <utility>

namespace taktline::engine {
namespace {

/// The closure takes memory and time that grow with the square of the blocks.
constexpr int mostBlocksWithClosure = 3000;

std::vector<TaskIndex> finishingOrder(const Links& links) {
    std::vector<TaskIndex> finished;
    std::vector<bool> seen(links.size());
    std::vector<std::pair<TaskIndex, std::size_t>> path;
    for (auto root = static_cast<TaskIndex>(links.size()); root-- > 0;) {
        if (!seen[root])
            path.emplace_back(root, 0);
        while (!path.empty()) {
            auto& [task, next] = path.back();
            seen[task] = true;
            if (next == links[task].size()) {
                finished.push_back(task);
                path.pop_back();
            } else if (const TaskIndex other = links[task][next++]; !seen[other]) {
                path.emplace_back(other, 0);
            }
        }
    }
    return finished;
}

/// A together group binds its tasks and all that lie between them: with each group closed to a ring, these
/// are the strongly connected components, which Kosaraju's method yields in precedence order.
std::vector<std::vector<TaskIndex>> formBlocks(const CheckedLine& line) {
    Links links = line.successors();
    for (const std::vector<TaskIndex>& group : line.togetherGroups())
        for (std::size_t i = 0; i < group.size(); ++i)
            links[group[i]].push_back(group[(i + 1) % group.size()]);
    const Links back = reversed(links);
    const std::vector<TaskIndex> finished = finishingOrder(links);

    std::vector<std::vector<TaskIndex>> blocks;
    std::vector<bool> taken(links.size());
    for (auto root = finished.rbegin(); root != finished.rend(); ++root) {
        if (taken[*root])
            continue;
        taken[*root] = true;
        std::vector<TaskIndex>& block = blocks.emplace_back(1, *root);
        for (std::size_t i = 0; i < block.size(); ++i) {
            for (const TaskIndex other : back[block[i]]) {
                if (!taken[other])
                    block.push_back(other);
                taken[other] = true;
            }
        }
        std::ranges::sort(block);
    }
    return blocks;
}

std::vector<std::vector<TaskIndex>> singleTasks(const CheckedLine& line) {
    std::vector<std::vector<TaskIndex>> blocks;
    for (const TaskIndex task : line.order())
        blocks.push_back({task});
    return blocks;
}

void joinTogetherGroups(const CheckedLine& line, Graph& graph) {
    Links partners(graph.size());
    for (const std::vector<TaskIndex>& group : line.togetherGroups()) {
        for (const TaskIndex task : group) {
            if (graph.blockOf[task] != graph.blockOf[group.front()]) {
                partners[graph.blockOf[task]].push_back(graph.blockOf[group.front()]);
                partners[graph.blockOf[group.front()]].push_back(graph.blockOf[task]);
            }
        }
    }
    graph.togetherGroup.assign(graph.size(), -1);
    for (Block first = 0; first < graph.size(); ++first) {
        if (partners[first].empty() || graph.togetherGroup[first] >= 0)
            continue;
        const int group = graph.togetherGroup[first] = static_cast<int>(graph.togetherMembers.size());
        std::vector<Block>& members = graph.togetherMembers.emplace_back(1, first);
        for (std::size_t i = 0; i < members.size(); ++i)
            for (const Block other : partners[members[i]])
                if (std::exchange(graph.togetherGroup[other], group) < 0)
                    members.push_back(other);
    }
}

template <typename AmountOf>
Resource gather(const CheckedLine& line, const Graph& graph, AmountOf amountOf) {
    Resource resource{.of = std::vector<Amount>(graph.size()), .step = 0};
    for (TaskIndex task = 0; task < line.taskCount(); ++task)
        resource.step = std::gcd(resource.step, amountOf(task));
    resource.step = std::max<std::int64_t>(resource.step, 1);
    for (TaskIndex task = 0; task < line.taskCount(); ++task)
        resource.of[graph.blockOf[task]] += amountOf(task) / resource.step;
    resource.total = std::accumulate(resource.of.begin(), resource.of.end(), Amount{0});
    resource.largest = std::ranges::max(resource.of);
    return resource;
}

Resource gatherKinds(const Graph& graph, const Demand& demand) {
    Resource resource;
    // Numbered anew, so that every kind below the total occurs.
    std::map<int, int> numbers;
    for (const std::vector<TaskIndex>& tasks : graph.tasks) {
        std::set<int> kinds;
        for (const TaskIndex task : tasks)
            for (const int kind : demand.kinds[task])
                kinds.insert(numbers.emplace(kind, static_cast<int>(numbers.size())).first->second);
        resource.kindsOf.emplace_back(kinds.begin(), kinds.end());
        resource.of.push_back(std::ssize(kinds));
    }
    resource.total = std::ssize(numbers);
    resource.largest = std::ranges::max(resource.of);
    return resource;
}

Links blockPredecessors(const CheckedLine& line, const Graph& graph) {
    Links links(graph.size());
    for (Block block = 0; block < graph.size(); ++block) {
        for (const TaskIndex task : graph.tasks[block])
            for (const TaskIndex before : line.predecessors()[task])
                if (graph.blockOf[before] != block)
                    links[block].push_back(graph.blockOf[before]);
        std::ranges::sort(links[block], std::greater());
        links[block].erase(std::unique(links[block].begin(), links[block].end()), links[block].end());
    }
    return links;
}

/// Fills the closure, and drops the links that it implies.
void close(Graph& graph) {
    const int size = graph.size();
    graph.forward.behind = graph.backward.behind = BitRows(size, size);
    for (Block block = 0; block < size; ++block) {
        const BitSpan ancestors = graph.backward.behind[block];
        std::erase_if(graph.forward.before[block], [&](Block before) {
            if (testBit(ancestors, before))
                return true;
            setBit(ancestors, before);
            uniteBits(ancestors, graph.backward.behind[before]);
            return false;
        });
        forEachBit(ancestors, [&](Block before) { setBit(graph.forward.behind[before], block); });
    }
}

void weighFollowers(const Graph& graph, Direction direction, Flow& flow) {
    flow.workBehind = graph.time.of;
    flow.countBehind.assign(graph.size(), 0);
    for (int place = graph.size(); place-- > 0;) {
        const Block block = graph.inOrder(direction, place);
        if (graph.hasClosure()) {
            forEachBit(flow.behind[block], [&](Block other) {
                flow.workBehind[block] += graph.time.of[other];
                ++flow.countBehind[block];
            });
        } else {
            for (const Block next : flow.after[block])
                flow.workBehind[block] =
                    std::max(flow.workBehind[block], graph.time.of[block] + flow.workBehind[next]);
        }
    }
}

BitRows findSubstitutes(const Graph& graph, Direction direction) {
    std::vector<Word> unruled(wordsFor(graph.size()));
    for (Block block = 0; block < graph.size(); ++block)
        if (graph.isUnruled(block))
            setBit(unruled, block);
    BitRows substitutes(graph.size(), graph.size());
    forEachBit(unruled, [&](Block block) {
        const BitSpan row = substitutes[block];
        std::ranges::copy(unruled, row.begin());
        clearBit(row, block);
        for (const Block next : graph.flow(direction).after[block])
            for (std::size_t i = 0; i < row.size(); ++i)
                row[i] &= graph.against(direction).behind[next][i];
    });
    return substitutes;
}

/// The graph's stations among those with these numbers.
StationWindow stationsNumbered(const Graph& graph, StationWindow numbers) {
    const std::vector<int>& all = graph.stationNumbers;
    if (all.empty() || numbers == StationWindow())
        return numbers;
    return {static_cast<int>(std::ranges::lower_bound(all, numbers.first) - all.begin()) + 1,
            static_cast<int>(std::ranges::upper_bound(all, numbers.last) - all.begin())};
}

/// Narrows the block's window to its first and last station. Returns the last, or 1 without such a rule.
int applyOnlyAt(const CheckedLine& line, Graph& graph, Block block) {
    const std::vector<TaskIndex>& tasks = graph.tasks[block];
    const auto ruled =
        std::ranges::find_if(tasks, [&](TaskIndex task) { return !line.onlyAt(task).empty(); });
    if (ruled == tasks.end())
        return 1;
    std::vector<int>& stations = graph.onlyAt[block];
    for (const int number : line.onlyAt(*ruled)) {
        const StationWindow same = stationsNumbered(graph, {number, number});
        if (same.first == same.last &&
            std::ranges::all_of(tasks, [&](TaskIndex task) { return line.mayStand(task, number); }))
            stations.push_back(same.first);
    }
    graph.hasWindows = true;
    graph.windows[block] =
        stations.empty() ? StationWindow{2, 1} : StationWindow{stations.front(), stations.back()};
    return graph.windows[block].last;
}

void applyRules(const CheckedLine& line, Graph& graph) {
    graph.apartGroups.resize(graph.size());
    for (const std::vector<TaskIndex>& group : line.apartGroups()) {
        if (group.size() < 2)
            continue;
        std::vector<Block>& members = graph.apartMembers.emplace_back();
        for (const TaskIndex task : group) {
            members.push_back(graph.blockOf[task]);
            graph.apartGroups[members.back()].push_back(static_cast<int>(graph.apartMembers.size()) - 1);
        }
    }

    graph.windows.resize(graph.size());
    int latestFirst = 1;
    for (TaskIndex task = 0; task < line.taskCount(); ++task) {
        StationWindow& window = graph.windows[graph.blockOf[task]];
        const StationWindow allowed = stationsNumbered(graph, line.window(task));
        window = {std::max(window.first, allowed.first), std::min(window.last, allowed.last)};
        graph.hasWindows = graph.hasWindows || window != StationWindow();
        latestFirst = std::max(latestFirst, window.first);
    }
    graph.onlyAt.resize(graph.size());
    for (Block block = 0; block < graph.size(); ++block)
        latestFirst = std::max(latestFirst, applyOnlyAt(line, graph, block));
    graph.mostUsefulStations = graph.stationNumbers.empty() ? latestFirst - 1 + graph.size()
                                                            : static_cast<int>(graph.stationNumbers.size());
    if (graph.isU)
        return;
    for (Block block = 0; block < graph.size(); ++block)
        for (const Block before : graph.forward.before[block])
            graph.windows[block].first = std::max(graph.windows[block].first, graph.windows[before].first);
    for (Block block = graph.size(); block-- > 0;)
        for (const Block next : graph.forward.after[block])
            graph.windows[block].last = std::min(graph.windows[block].last, graph.windows[next].last);
}

} // namespace

Graph::Graph(const CheckedLine& line, bool rebalance, std::optional<Decimal> productCap)
    : Graph(line, Study{.rebalance = rebalance}, productCap) {}

Graph::Graph(const CheckedLine& line, const Study& study, std::optional<Decimal> productCap)
    : tasks(study.shape == Shape::U || hasCrews(study.work) ? singleTasks(line) : formBlocks(line)),
      blockOf(line.taskCount()), isU(study.shape == Shape::U) {
    for (int number = 1; study.rebalance && number <= line.currentStationCount(); ++number)
        if (line.isWorking(number))
            stationNumbers.push_back(number);
    for (Block block = 0; block < size(); ++block)
        for (const TaskIndex task : tasks[block])
            blockOf[task] = block;
    time = gather(line, *this, [&](TaskIndex task) { return line.exactTimes().ofTask[task]; });
    time.scale = line.exactTimes().scale;
    area = gather(line, *this, [&](TaskIndex task) { return line.task(task).area.ticks(); });
    for (int product = 0; productCap && product < line.productCount(); ++product) {
        Resource own =
            gather(line, *this, [&](TaskIndex task) { return line.productTime(task, product).ticks(); });
        if (const Amount cap = productCap->ticks() / own.step; own.total > cap)
            products.push_back({std::move(own), cap, product});
    }
    forward.before = blockPredecessors(line, *this);
    if (size() <= mostBlocksWithClosure)
        close(*this);
    backward.after = forward.before;
    backward.before = forward.after = reversed(forward.before);
    applyRules(line, *this);
    joinTogetherGroups(line, *this);
    weighFollowers(*this, Direction::Forward, forward);
    weighFollowers(*this, Direction::Backward, backward);
    if (hasClosure()) {
        forward.substitutes = findSubstitutes(*this, Direction::Forward);
        backward.substitutes = findSubstitutes(*this, Direction::Backward);
    }
}

Graph::Graph(const Problem& problem) : Graph(problem.line, problem.study, problem.study.productLimit()) {
    if (hasMachineTimes(problem.line.data()))
        for (const std::vector<TaskIndex>& block : tasks)
            machineCycles.push_back(machineCycleOf(problem.line, block).ticks());
    for (const Objective objective : problem.line.demandObjectives()) {
        if (!problem.study.involves(objective))
            continue;
        const Demand& demand = problem.line.demand(objective);
        const auto amountOf = [&](TaskIndex task) { return demand.amounts[task].ticks(); };
        metrics.push_back({objective, demand.kinds.empty() ? gather(problem.line, *this, amountOf)
                                                           : gatherKinds(*this, demand)});
    }
}

const Resource* Graph::resourceOf(Objective objective) const {
    if (objective == Objective::CycleTime || objective == Objective::Area)
        return objective == Objective::Area ? &area : &time;
    const auto metric = std::ranges::find(metrics, objective, &MetricResource::objective);
    return metric != metrics.end() ? &metric->resource : nullptr;
}

ResourceCaps Graph::sideCaps(std::span<const Amount> ofMetrics) const {
    ResourceCaps caps;
    for (const CappedProduct& product : products)
        caps.push_back({&product.time, product.cap, product.time.step});
    for (std::size_t i = 0; i < ofMetrics.size(); ++i)
        if (const Resource& resource = metrics[i].resource; ofMetrics[i] < resource.total)
            caps.push_back({&resource, ofMetrics[i],
                            std::max<Amount>(1, time.ticksOf(time.total) /
                                                    (resource.addsUp() ? resource.total : size()))});
    return caps;
}

Design Graph::design(const CheckedLine& line, const Assignment& assignment) const {
    std::vector<int> stationOf(line.taskCount());
    for (TaskIndex task = 0; task < line.taskCount(); ++task)
        stationOf[task] = numberOf(assignment[blockOf[task]]);
    return isU ? cellDesign(line, stationOf) : sequentialDesign(line, stationOf);
}

Assignment Graph::assignment(const Design& design) const {
    Assignment stationOf(size());
    for (const Station& station : design.stations)
        for (const TaskIndex task : station.tasks)
            stationOf[blockOf[task]] = stationsNumbered(*this, {station.number, station.number}).first;
    return stationOf;
}

Graph withoutLinks(Graph graph) {
    for (Flow* flow : {&graph.forward, &graph.backward})
        *flow = {.before = Links(graph.size()),
                 .after = Links(graph.size()),
                 .behind = !flow->behind.empty() ? BitRows(graph.size(), graph.size()) : BitRows(),
                 .workBehind = graph.time.of,
                 .countBehind = std::vector<int>(graph.size())};
    graph.togetherMembers.clear();
    std::ranges::fill(graph.togetherGroup, -1);
    return graph;
}

bool areApart(const Graph& graph, Block first, Block second) {
    const std::vector<int>& groups = graph.apartGroups[first];
    return std::ranges::find_first_of(groups, graph.apartGroups[second]) != groups.end();
}

void closeGaps(const Graph& graph, Assignment& assignment) {
    std::vector<int> numbers(std::ranges::max(assignment) + 1);
    for (Block block = 0; block < graph.size(); ++block)
        numbers[assignment[block]] = std::max(numbers[assignment[block]], graph.windows[block].first);
    std::vector<std::vector<Block>> ruled(numbers.size());
    for (Block block = 0; block < graph.size(); ++block)
        if (!graph.onlyAt[block].empty())
            ruled[assignment[block]].push_back(block);
    int previous = 0;
    for (int station = 1; station < std::ssize(numbers); ++station) {
        int& number = numbers[station];
        if (number == 0)
            continue;
        number = std::max(number, previous + 1);
        while (number < station &&
               !std::ranges::all_of(ruled[station], [&](Block block) { return graph.suits(block, number); }))
            ++number;
        previous = number;
    }
    for (int& station : assignment)
        station = numbers[station];
}

} // namespace taktline::engine
