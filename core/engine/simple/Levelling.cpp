#include "core/engine/simple/Levelling.h"

#include "core/engine/simple/Freedom.h"

namespace taktline::engine {
namespace {

/// The price at which an excess of about this share of the capacity is taken now and then.
double priceFor(double share, Amount capacity) {
    return 1 / (1 + share * static_cast<double>(capacity));
}

/// Joins the two neighbours with the least time.
Assignment withOneStationLess(const Graph& graph, Assignment design) {
    std::vector<Amount> withNext(std::ranges::max(design) + 1);
    for (Block block = 0; block < graph.size(); ++block) {
        withNext[design[block]] += graph.time.of[block];
        withNext[design[block] - 1] += graph.time.of[block];
    }
    const auto joined = std::min_element(withNext.begin() + 1, withNext.end() - 1) - withNext.begin();
    for (int& station : design)
        station -= static_cast<int>(station > joined);
    return design;
}

} // namespace

std::optional<Assignment> levellingStart(const Graph& graph, std::span<const VettedDesign> designs,
                                         const Capacity& capacity) {
    const bool mayJoin =
        !graph.hasWindows && graph.apartMembers.empty() && graph.sideCaps(capacity.ofMetrics).empty();
    const VettedDesign* nearest = nullptr;
    double leastExcess = 0;
    for (const VettedDesign& design : designs) {
        const Scores& scores = design.scores();
        const Score extraStations = scores[Objective::Stations] - capacity.stations;
        bool suits = extraStations == 0 || (extraStations == 1 && mayJoin);
        for (std::size_t i = 0; i < graph.metrics.size(); ++i)
            suits = suits && scores[graph.metrics[i].objective] <=
                                 graph.metrics[i].resource.ticksOf(capacity.ofMetrics[i]);
        const double excess =
            shareOf(extraStations, capacity.stations) +
            std::max(1.0, shareOf(scores[Objective::CycleTime], graph.time.ticksOf(capacity.time))) +
            std::max(1.0, shareOf(scores[Objective::Area], graph.area.ticksOf(capacity.area)));
        if (suits && (nearest == nullptr || excess < leastExcess)) {
            nearest = &design;
            leastExcess = excess;
        }
    }
    if (nearest == nullptr)
        return std::nullopt;
    Assignment start = graph.assignment(*nearest->design());
    return std::ranges::max(start) > capacity.stations ? withOneStationLess(graph, std::move(start)) : start;
}

double Levelling::Station::penaltyWith(Bulk more) const {
    return timePrice * static_cast<double>(std::max<Amount>(0, excess.time + more.time)) +
           areaPrice * static_cast<double>(std::max<Amount>(0, excess.area + more.area));
}

Bulk Levelling::Station::roomFor(double penalty) const {
    const auto bought = [&](double price) { return static_cast<Amount>(std::min(penalty / price, 1e18)); };
    return Bulk{bought(timePrice), bought(areaPrice)} - excess;
}

Levelling::Levelling(const Graph& graph, Assignment design, Random& random)
    : m_graph(graph), m_random(random), m_deals(graph), m_stationOf(std::move(design)) {}

bool Levelling::fit(const Capacity& capacity, std::uint64_t steps, Budget& budget) {
    constexpr double firstShare = 0.002;
    m_sideCaps = m_graph.sideCaps(capacity.ofMetrics);
    m_stations.resize(capacity.stations + 1, {.timePrice = priceFor(firstShare, capacity.time),
                                              .areaPrice = priceFor(firstShare, capacity.area)});
    for (Station& station : m_stations) {
        station.blocks.clear();
        station.excess = -Bulk{capacity.time, capacity.area};
    }
    for (Block block = 0; block < m_graph.size(); ++block) {
        Station& station = m_stations[m_stationOf[block]];
        station.blocks.push_back(block);
        station.excess = station.excess + bulkOf(m_graph, block);
    }
    m_overloaded = static_cast<int>(std::ranges::count_if(m_stations, &Station::isOverloaded));

    const std::uint64_t until = budget.spent() + steps;
    for (int draws = 1; m_overloaded > 0 && budget.spent() < until && budget.spend(3); ++draws) {
        if (draws == 2 * m_graph.size()) {
            reprice(capacity);
            draws = 0;
        }
        const Block block = drawBlock();
        const StationWindow freedom = freedomOf(m_graph, m_stationOf, block, capacity.stations);
        if (freedom.first == freedom.last)
            continue;
        const int origin = m_stationOf[block];
        int other = freedom.first + m_random.below(freedom.last - freedom.first);
        other += static_cast<int>(other >= origin);
        budget.spend(redeal({std::min(origin, other), std::max(origin, other)}));
    }
    return m_overloaded == 0;
}

/// Those of overloaded stations get extra turns. The others must move too, to make room.
Block Levelling::drawBlock() {
    if (m_random.unit() >= 0.25)
        return m_random.below(m_graph.size());
    auto station = m_stations.begin();
    for (int passed = m_random.below(m_overloaded); !station->isOverloaded() || passed-- > 0;)
        ++station;
    return station->blocks[m_random.below(static_cast<int>(station->blocks.size()))];
}

/// Slice sampling: it draws a bar above the present penalty, and then any deal below that bar.
std::uint64_t Levelling::redeal(StationWindow pair) {
    chooseMovable(pair);
    Deal present;
    Bulk late;
    for (std::size_t i = 0; i < m_movable.size(); ++i) {
        const Bulk bulk = bulkOf(m_graph, m_movable[i]);
        if (m_stationOf[m_movable[i]] == pair.first)
            present = {present.early | 1U << i, present.bulk + bulk};
        else
            late = late + bulk;
    }
    const Station& first = m_stations[pair.first];
    const Station& last = m_stations[pair.last];
    const auto penaltyOf = [&](const Deal& deal) {
        return first.penaltyWith(deal.bulk - present.bulk) + last.penaltyWith(present.bulk - deal.bulk);
    };
    const double bar = penaltyOf(present) - std::log(1 - m_random.unit());
    std::uint32_t crossing = 0;
    int seen = 0;
    const std::span<const Deal> deals = m_deals.list(
        m_movable, m_stationOf, pair, present.bulk + first.roomFor(bar), late + last.roomFor(bar));
    for (const Deal& deal : deals)
        if (deal.early != present.early && penaltyOf(deal) <= bar && m_random.below(++seen) == 0)
            crossing = deal.early ^ present.early;
    if (crossing != 0) {
        cross(crossing, pair);
        if (!isAllowed(first) || !isAllowed(last))
            cross(crossing, pair);
    }
    return 4 * (first.blocks.size() + last.blocks.size()) + (m_deals.tried() + deals.size()) / 3;
}

void Levelling::chooseMovable(StationWindow pair) {
    m_movable.clear();
    const auto isBetween = [&](Block other) {
        return m_stationOf[other] > pair.first && m_stationOf[other] < pair.last;
    };
    const auto consider = [&](int from, int to, const Links& linked) {
        for (const Block block : m_stations[from].blocks)
            if (m_graph.windows[block].contains(to) && m_graph.suits(block, to) &&
                std::ranges::none_of(linked[block], isBetween))
                m_movable.push_back(block);
    };
    consider(pair.first, pair.last, m_graph.forward.after);
    consider(pair.last, pair.first, m_graph.forward.before);
    for (; m_movable.size() > Deals::mostBlocks; m_movable.pop_back())
        m_movable[m_random.below(static_cast<int>(m_movable.size()))] = m_movable.back();
    // Long blocks first, so that hopeless deals end early.
    std::ranges::sort(m_movable, std::greater(),
                      [&](Block block) { return std::pair(m_graph.time.of[block], block); });
}

void Levelling::cross(std::uint32_t bits, StationWindow pair) {
    const auto overloaded = [&] {
        return static_cast<int>(m_stations[pair.first].isOverloaded()) +
               static_cast<int>(m_stations[pair.last].isOverloaded());
    };
    m_overloaded -= overloaded();
    for (; bits != 0; bits &= bits - 1) {
        const Block block = m_movable[std::countr_zero(bits)];
        Station& from = m_stations[m_stationOf[block]];
        m_stationOf[block] = pair.first + pair.last - m_stationOf[block];
        Station& to = m_stations[m_stationOf[block]];
        std::erase(from.blocks, block);
        to.blocks.push_back(block);
        from.excess = from.excess - bulkOf(m_graph, block);
        to.excess = to.excess + bulkOf(m_graph, block);
    }
    m_overloaded += overloaded();
}

bool Levelling::isAllowed(const Station& station) const {
    if (m_sideCaps.empty() && m_graph.apartMembers.empty())
        return true;
    ResourceTally tally(m_sideCaps);
    for (auto block = station.blocks.begin(); block != station.blocks.end(); ++block) {
        if (!tally.admits(*block) || std::any_of(station.blocks.begin(), block, [&](Block other) {
                return areApart(m_graph, *block, other);
            }))
            return false;
        tally.count(*block, 1);
    }
    return true;
}

/// Every price falls a little, so the prices settle where a few overloads are usual, whatever the sizes.
void Levelling::reprice(const Capacity& capacity) {
    constexpr double rise = 0.02;
    constexpr double usualOverloads = 2.5;
    const int gauges = capacity.stations * (capacity.area < m_graph.area.total ? 2 : 1);
    const double fall = rise * std::min(0.25, usualOverloads / gauges);
    const auto move = [&](double& price, Amount excess, Amount cap) {
        price = std::clamp(price * (1 - fall + (excess > 0 ? rise : 0)), priceFor(0.2, cap), 20.0);
    };
    for (Station& station : m_stations) {
        move(station.timePrice, station.excess.time, capacity.time);
        move(station.areaPrice, station.excess.area, capacity.area);
    }
}

} // namespace taktline::engine
