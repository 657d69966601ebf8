#include "core/engine/Spreading.h"

#include "core/model/Evaluator.h"
#include "core/model/Schedule.h"

namespace taktline::engine {
namespace {

/// A station for every number that may be used, with or without tasks.
using Slots = std::vector<Station>;

/// The tasks from `first` up to `last` of a station's order go to a new station after it.
struct Cut {
    int first = 0;
    int last = 0;
};

class Spreader {
public:
    Spreader(const CheckedLine& line, const Study& study, const Design& design)
        : m_line(line), m_study(allowingFewerStations(study)), m_missing(study.stationCount().value()) {
        const int lastNumber = study.rebalance ? line.currentStationCount() : m_missing;
        auto given = design.stations.begin();
        for (int number = 1; number <= lastNumber; ++number) {
            if (given != design.stations.end() && given->number == number)
                m_slots.push_back(*given++);
            else if (!study.rebalance || line.isWorking(number))
                m_slots.push_back({.number = number});
        }
        for (const Station& station : m_slots) {
            m_numbers.push_back(station.number);
            m_missing -= station.tasks.empty() ? 0 : 1;
        }
        const Values values = evaluate(line, m_study, design).values;
        m_cycle = m_study.fixedTakt().value_or(values.cycleTime);
        m_original = objectivesOf(values);
    }

    SpreadDesign run() const {
        // Weighing every split takes an evaluation of the whole line.
        constexpr int mostTasksWeighed = 2'000'000;
        std::optional<Weighed> best = splitHeaviest();
        if (const int trials = mostTasksWeighed / m_line.taskCount() / std::max(1, m_missing);
            trials > 0 && !(best && isLossless(*best))) {
            std::optional<Weighed> careful = splitCarefully(std::min(trials, 40));
            if (careful && (!best || careful->objectives < best->objectives))
                best = std::move(careful);
        }
        return best ? SpreadDesign{designOf(best->slots), isLossless(*best)} : SpreadDesign();
    }

private:
    struct Weighed {
        Slots slots;
        std::vector<Score> objectives;
    };

    std::vector<Score> objectivesOf(const Values& values) const {
        std::vector<Score> scores;
        for (const Objective objective : m_study.minimize)
            if (objective != Objective::Imbalance)
                scores.push_back(values.score(objective));
        return scores;
    }

    bool isLossless(const Weighed& weighed) const {
        return std::ranges::equal(weighed.objectives, m_original, std::less_equal());
    }

    Design designOf(Slots slots) const {
        for (std::size_t i = 0; i < slots.size(); ++i)
            slots[i].number = m_numbers[i];
        std::erase_if(slots, [](const Station& station) { return station.tasks.empty(); });
        return {std::move(slots)};
    }

    std::optional<Weighed> weigh(Slots slots) const {
        const Evaluation evaluation = evaluate(m_line, m_study, designOf(slots));
        if (!evaluation.feasible())
            return std::nullopt;
        return Weighed{std::move(slots), objectivesOf(evaluation.values)};
    }

    std::optional<Weighed> splitHeaviest() const {
        Slots slots = m_slots;
        for (int split = 0; split < m_missing; ++split) {
            bool isDone = false;
            for (const int slot : heaviestFirst(slots)) {
                const std::vector<Cut> cuts = evenestFirst(slots[slot]);
                const std::vector<int> gaps = gapsBeside(slots, slot);
                if (cuts.empty() || gaps.empty())
                    continue;
                divide(slots, slot, cuts.front(), gaps.front());
                isDone = true;
                break;
            }
            if (!isDone)
                return std::nullopt;
        }
        return weigh(std::move(slots));
    }

    std::optional<Weighed> splitCarefully(int trials) const {
        std::optional<Weighed> reached = Weighed{m_slots, m_original};
        for (int split = 0; split < m_missing && reached; ++split)
            reached = bestSplit(*reached, trials);
        return reached;
    }

    std::optional<Weighed> bestSplit(const Weighed& from, int trials) const {
        std::optional<Weighed> best;
        for (const int slot : heaviestFirst(from.slots)) {
            for (const Cut cut : evenestFirst(from.slots[slot])) {
                for (const int gap : gapsBeside(from.slots, slot)) {
                    if (trials-- == 0 || (best && best->objectives <= from.objectives))
                        return best;
                    Slots slots = from.slots;
                    divide(slots, slot, cut, gap);
                    if (std::optional<Weighed> tried = weigh(std::move(slots));
                        tried && (!best || tried->objectives < best->objectives))
                        best = std::move(tried);
                }
            }
        }
        return best;
    }

    std::vector<int> heaviestFirst(const Slots& slots) const {
        std::vector<int> order;
        std::vector<Decimal> work(slots.size());
        for (int slot = 0; slot < std::ssize(slots); ++slot) {
            if (slots[slot].tasks.size() > 1) {
                order.push_back(slot);
                work[slot] = m_line.workOf(slots[slot].tasks);
            }
        }
        std::ranges::stable_sort(order, std::greater(), [&](int slot) { return work[slot]; });
        return order;
    }

    /// The nearest empty slot on each side, the nearer first.
    static std::vector<int> gapsBeside(const Slots& slots, int slot) {
        std::vector<int> gaps;
        for (const int stride : {1, -1}) {
            int gap = slot;
            while (gap >= 0 && gap < std::ssize(slots) && !slots[gap].tasks.empty())
                gap += stride;
            if (gap >= 0 && gap < std::ssize(slots))
                gaps.push_back(gap);
        }
        std::ranges::stable_sort(gaps, {}, [&](int gap) { return std::abs(gap - slot); });
        return gaps;
    }

    /// The new station lies further along the entry leg, so it takes the end of that leg or the start of the
    /// return leg.
    std::vector<Cut> evenestFirst(const Station& station) const {
        const int count = static_cast<int>(station.tasks.size());
        const int turn = count - static_cast<int>(station.returnLeg.size());
        std::vector<std::int64_t> before{0};
        for (const TaskIndex task : station.tasks)
            before.push_back(before.back() + m_line.exactTimes().ofTask[task]);
        std::vector<Cut> cuts;
        for (int place = 0; place <= count; ++place)
            if (const Cut cut{std::min(place, turn), std::max(place, turn)};
                cut.first < cut.last && cut.last - cut.first < count)
                cuts.push_back(cut);
        for (const std::vector<TaskIndex>& group : m_line.togetherGroups()) {
            std::vector<std::ptrdiff_t> places;
            for (const TaskIndex task : group)
                if (const auto found = std::ranges::find(station.tasks, task); found != station.tasks.end())
                    places.push_back(found - station.tasks.begin());
            std::erase_if(cuts, [&](Cut cut) {
                const auto leaving = std::ranges::count_if(
                    places, [&](std::ptrdiff_t place) { return cut.first <= place && place < cut.last; });
                return leaving > 0 && leaving < std::ssize(places);
            });
        }
        std::ranges::stable_sort(cuts, {}, [&](Cut cut) {
            return std::abs(2 * (before[cut.last] - before[cut.first]) - before.back());
        });
        return cuts;
    }

    /// The stations between the slot and the gap make room.
    void divide(Slots& slots, int slot, Cut cut, int gap) const {
        std::vector<TaskIndex> staying = slots[slot].tasks;
        const std::vector leaving(staying.begin() + cut.first, staying.begin() + cut.last);
        staying.erase(staying.begin() + cut.first, staying.begin() + cut.last);
        Station later = partOf(slots[slot], leaving);
        slots[slot] = partOf(slots[slot], staying);
        slots.erase(slots.begin() + gap);
        slots.insert(slots.begin() + (gap > slot ? slot + 1 : slot), std::move(later));
    }

    Station partOf(const Station& whole, const std::vector<TaskIndex>& tasks) const {
        const auto isElsewhere = [&](TaskIndex task) {
            return std::ranges::find(tasks, task) == tasks.end();
        };
        Station part = sequentialStation(m_line, whole.number, tasks);
        part.returnLeg = whole.returnLeg;
        std::erase_if(part.returnLeg, isElsewhere);
        part.crew = whole.crew;
        for (std::vector<TaskIndex>& own : part.crew)
            std::erase_if(own, isElsewhere);
        if (m_study.work == Work::Crew)
            std::erase(part.crew, std::vector<TaskIndex>());
        if (isTimed(m_study.work))
            startEarliest(m_line, m_study.work, part);
        while (part.copies < whole.copies && !keepsUp(part))
            ++part.copies;
        return part;
    }

    bool keepsUp(const Station& station) const {
        const StationFigures figures = evaluate(m_line, m_study, {{station}}).stations.front();
        const std::optional<Decimal> cap = m_study.productLimit();
        return figures.time <= m_cycle && (!cap || std::ranges::max(figures.productTimes) <= *cap);
    }

    const CheckedLine& m_line;
    Study m_study;
    int m_missing;
    Slots m_slots;
    std::vector<int> m_numbers;
    Decimal m_cycle;
    std::vector<Score> m_original;
};

} // namespace

Study allowingFewerStations(Study study) {
    study.exactStations = false;
    return study;
}

SpreadDesign spreadOverStations(const CheckedLine& line, const Study& study, Design design) {
    if (stationsWithWork(design) == study.stationCount())
        return {std::move(design), true};
    return Spreader(line, study, design).run();
}

} // namespace taktline::engine
