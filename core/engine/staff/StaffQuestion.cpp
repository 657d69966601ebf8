#include "core/engine/staff/StaffQuestion.h"

#include <numeric>

namespace taktline::engine {
namespace {

/// What the blocks cost at their cheapest people. `asked` gets the time that this asks of each.
double cheapestCover(const StaffQuestion& question, std::span<const double> prices, std::span<double> asked) {
    std::vector<double> least(question.graph.size(), std::numeric_limits<double>::infinity());
    std::vector<int> cheapest(least.size());
    for (int person = 0; person < question.roster.size(); ++person) {
        for (Block block = 0; block < question.graph.size(); ++block) {
            const double cost = prices[person] * static_cast<double>(question.roster.times[person][block]);
            if (cost < least[block] && question.suits(person, block)) {
                least[block] = cost;
                cheapest[block] = person;
            }
        }
    }
    std::ranges::fill(asked, 0);
    for (Block block = 0; block < question.graph.size(); ++block)
        asked[cheapest[block]] += least[block] / prices[cheapest[block]];
    return std::accumulate(least.begin(), least.end(), 0.0);
}

} // namespace

StaffQuestion::StaffQuestion(const GeneralInstance& source, const Roster& present, Constraints given,
                             Amount longest)
    : instance(source), graph(source.graph), roster(present), limits(std::move(given)), cycle(longest),
      sideCaps(graph.sideCaps(limits.ofMetrics)) {
    if (limits.area < graph.area.total)
        sideCaps.push_back({&graph.area, limits.area,
                            std::max<Amount>(1, graph.time.ticksOf(graph.time.total) / graph.area.total)});
}

Score StaffQuestion::placesAfter(const Usage& usage) const {
    const Score stations =
        std::min<Score>(limits.stations - usage.station, limits.most.staffed - usage.costs.staffed);
    return std::min({stations * limits.copies.most, limits.copies.operators - usage.operators(),
                     stations + std::min<Score>(limits.copies.extra - usage.extra, roster.size()),
                     roster.size() - usage.operators()});
}

StaffPrices priceStaff(const StaffQuestion& question, int rounds) {
    const int people = question.roster.size();
    const auto places = static_cast<std::ptrdiff_t>(std::max<Score>(0, question.placesAfter({})));
    const auto cycle = static_cast<double>(question.cycle);
    std::vector<double> prices(people, 1);
    std::vector<double> asked(people);
    StaffPrices best{prices};
    double highest = 0;
    for (int round = 0; round <= rounds; ++round) {
        const double cost = cheapestCover(question, prices, asked);
        std::vector<double> dearest = prices;
        std::ranges::sort(dearest, std::greater());
        const double offered = std::accumulate(dearest.begin(), dearest.begin() + places, 0.0);
        // The margin is far above any rounding.
        if (places == 0 || cost > offered * cycle * (1 + 1e-9))
            return {prices, true};
        if (cost / offered > highest) {
            highest = cost / offered;
            best.ofPerson = prices;
        }
        if (cost == 0)
            break;
        const double stride = 0.15 * std::pow(0.02, static_cast<double>(round) / std::max(1, rounds));
        for (int person = 0; person < people; ++person)
            prices[person] *=
                std::exp(stride * std::min(2.0, asked[person] * offered / cost -
                                                    (prices[person] >= dearest[places - 1] ? 1 : 0)));
        const double mean = std::accumulate(prices.begin(), prices.end(), 0.0) / people;
        for (double& price : prices)
            price /= mean;
    }
    return best;
}

bool isPlainlyImpossible(const StaffQuestion& question) {
    const Constraints& limits = question.limits;
    const Score stations = std::min({Score{limits.stations}, limits.most.staffed, question.placesAfter({})});
    for (const auto& [resource, cap, ticksEach] : question.sideCaps)
        if (resource->largest > cap || stationsToHold(resource->total, cap) > stations)
            return true;
    Score moves = 0;
    for (Block block = 0; block < question.graph.size(); ++block) {
        Amount quickest = Roster::never;
        for (int person = 0; person < question.roster.size(); ++person)
            quickest = std::min(quickest, question.roster.cycleAlone(person, block));
        if (limits.windows[block].first > limits.windows[block].last ||
            divideUp(quickest, limits.copies.most) > question.cycle)
            return true;
        moves += question.instance.leastMoves(block, limits.windows[block]);
    }
    return moves > limits.most.moves || priceStaff(question, 40).refute;
}

Design designOf(const StaffQuestion& question, const StaffPlan& plan) {
    Assignment stations = plan.stations;
    // People keep their station numbers where the stations of today are counted.
    if (!question.instance.rebalance)
        closeGaps(question.graph, stations);
    Design design = question.graph.design(question.instance.line, stations);
    for (Station& station : design.stations) {
        const int place = plan.stations[question.graph.blockOf[station.tasks.front()]];
        for (int person = 0; person < question.roster.size(); ++person)
            if (plan.places[person] == place)
                station.staff.push_back(question.roster.people[person]);
        station.copies = static_cast<int>(station.staff.size());
    }
    return design;
}

StaffPlan planOf(const StaffQuestion& question, const Design& design) {
    const std::vector<PersonIndex>& people = question.roster.people;
    StaffPlan plan{question.graph.assignment(design), std::vector<int>(people.size())};
    for (const Station& station : design.stations) {
        if (question.instance.rebalance && !question.instance.line.isWorking(station.number))
            continue;
        for (const PersonIndex person : station.staff)
            if (const auto found = std::ranges::find(people, person); found != people.end())
                plan.places[found - people.begin()] =
                    plan.stations[question.graph.blockOf[station.tasks.front()]];
    }
    return plan;
}

} // namespace taktline::engine
