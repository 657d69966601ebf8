#pragma once

#include "core/model/Line.h"
#include "core/model/Objective.h"
#include "core/model/Precedence.h"

#include <functional>

namespace taktline {

/// What each task asks of its station. Only one of the two lists is filled, with an entry for each task.
struct Demand {
    /// A station's value is their sum. None is negative.
    std::vector<Decimal> amounts;
    /// A station's value is the number of different kinds among its tasks. Kinds are numbered from 0.
    std::vector<std::vector<int>> kinds;

    /// A station's score: in ticks for amounts, and a count for kinds.
    std::int64_t scoreOf(std::span<const TaskIndex> tasks) const;
    /// Whether every station's value is 0.
    bool isNothing() const;
};

/// A row in the table of metrics. Flags, files, limits, scenarios, JSON, plots and columns follow from it.
struct Metric {
    enum class Scale { Count, Amount, Share };

    /// How the window speaks of it. `%1` stands for an amount, and `%2` for a load's name.
    struct Words {
        /// "Floor space".
        std::string name;
        /// "floor space".
        std::string inSentence;
        std::string meaning;
        /// "As small as possible".
        std::string wish;
        /// "the least floor space".
        std::string best;
        /// "at most %1 of floor space a station".
        std::string limit;
        /// "%1 of floor space", and the same for an amount of 1 if that differs.
        std::string quantity;
        std::string quantityOfOne;
    };

    /// In files, flags and JSON.
    std::string key;
    /// In the terminal, the workbook and messages: "area".
    std::string label;
    Scale scale = Scale::Amount;
    /// The line's unit that it is given in, if any.
    std::string Units::*unit = nullptr;
    Words words;
    /// A design's value is that of its fullest station. The evaluator and the searches need to know no more.
    /// The rows named in Objective.h have none, and are worked out one by one.
    std::function<Demand(const Line&)> demand;
    /// The unit of a row that the line has added.
    std::string ownUnit;
};

/// The rows that every line has, in the order of their numbers. A line adds one for each of its loads.
std::span<const Metric> builtInMetrics();

/// The row `equipment_kinds`.
inline constexpr Objective equipmentKindsObjective{8};

/// For a load, this is a stand-in without a key; ask `Metrics`.
const Metric& metricOf(Objective objective);

/// The row of the load at this place in `Line::loads`.
Objective objectiveOfLoad(int place);
/// The reverse; nothing for a built-in row.
std::optional<int> loadOf(Objective objective);

/// A line's table of metrics, with the units that they are given in.
class Metrics : public Units {
public:
    Metrics(const Line& line);
    /// Without loads.
    Metrics(Units units = {}) : Units(std::move(units)) {}

    std::vector<Objective> objectives() const {
        return firstObjectives(builtInMetrics().size() + m_loads.size());
    }
    const Metric& operator[](Objective objective) const;
    std::optional<Objective> withKey(std::string_view key) const;
    /// Empty for counts and shares.
    std::string unit(Objective objective) const;

private:
    std::vector<Metric> m_loads;
};

} // namespace taktline
