#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace taktline {

/// What a study can minimise or limit from above.
enum class Objective { Stations, CycleTime, Area, EquipmentCost, Imbalance, Moves };

inline constexpr std::array allObjectives{Objective::Stations,      Objective::CycleTime, Objective::Area,
                                          Objective::EquipmentCost, Objective::Imbalance, Objective::Moves};

/// The name in files, flags and JSON, such as `cycle_time`.
std::string_view keyOf(Objective objective);
std::optional<Objective> objectiveWithKey(std::string_view key);
/// The name in a sentence, such as "cycle time".
std::string_view labelOf(Objective objective);
/// Whether its values are whole numbers.
bool isCount(Objective objective);

template <typename T>
struct PerObjective {
    std::array<T, allObjectives.size()> items{};

    constexpr T& operator[](Objective objective) { return items[static_cast<std::size_t>(objective)]; }
    constexpr const T& operator[](Objective objective) const {
        return items[static_cast<std::size_t>(objective)];
    }
    bool operator==(const PerObjective&) const = default;
};

} // namespace taktline
