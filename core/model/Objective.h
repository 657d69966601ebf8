#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace taktline {

/// What a study can minimise or limit from above: the number of a row in the table of metrics; see Metric.h.
/// Only the rows that the searches know one by one have a name here.
enum class Objective { Stations, CycleTime, Area, EquipmentCost, Imbalance, Moves };

/// The named rows. For every row see `builtInObjectives` and `CheckedLine::objectives`.
inline constexpr std::array allObjectives{Objective::Stations,      Objective::CycleTime, Objective::Area,
                                          Objective::EquipmentCost, Objective::Imbalance, Objective::Moves};

/// The two rows after those count people. They are no enumerators, so that a switch over those stays
/// complete.
inline constexpr Objective operatorsObjective{6};
inline constexpr Objective extraCopiesObjective{7};

/// The rows that every line has.
std::span<const Objective> builtInObjectives();

/// The name in files, flags and JSON, such as `cycle_time`.
std::string_view keyOf(Objective objective);
std::optional<Objective> objectiveWithKey(std::string_view key);
/// The name in a sentence, such as "cycle time".
std::string_view labelOf(Objective objective);
/// Whether its values are whole numbers.
bool isCount(Objective objective);

/// A value for each row. A row that was never set reads as `T{}`.
template <typename T>
struct PerObjective {
    struct Row {
        T value{};
    };

    /// The named rows.
    std::array<T, allObjectives.size()> items{};
    /// The rows after those, up to the last that was set.
    std::vector<Row> further{};

    constexpr std::size_t size() const { return items.size() + further.size(); }
    constexpr T& operator[](Objective objective) {
        const auto row = static_cast<std::size_t>(objective);
        if (row < items.size())
            return items[row];
        if (row >= size())
            further.resize(row + 1 - items.size());
        return further[row - items.size()].value;
    }
    constexpr const T& operator[](Objective objective) const {
        const auto row = static_cast<std::size_t>(objective);
        return row < items.size() ? items[row] : row < size() ? further[row - items.size()].value : unset;
    }
    constexpr bool operator==(const PerObjective& other) const {
        for (std::size_t row = 0; row < std::max(size(), other.size()); ++row)
            if (!((*this)[static_cast<Objective>(row)] == other[static_cast<Objective>(row)]))
                return false;
        return true;
    }

    static inline const T unset{};
};

/// The first `count` rows.
std::vector<Objective> firstObjectives(std::size_t count);

} // namespace taktline
