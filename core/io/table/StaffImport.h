#pragma once

#include "core/io/table/Findings.h"
#include "core/model/Line.h"

namespace taktline::io {

/// What the cells of a skill matrix are.
enum class StaffValues { Percentages, Factors, Times, Ticks, Levels };

inline constexpr std::array allStaffValues{StaffValues::Percentages, StaffValues::Factors, StaffValues::Times,
                                           StaffValues::Ticks, StaffValues::Levels};

/// The name in `--staff-values`, such as `percent`.
std::string_view keyOf(StaffValues values);

/// The user's answers to what a skill matrix leaves open.
struct StaffOptions {
    std::optional<std::string> sheet;
    std::optional<bool> peopleInRows;
    std::optional<StaffValues> values;
    /// By the level's folded text. A pace of 0 cannot do the work.
    std::map<std::string, Decimal> paceOfLevel;
};

/// How a skill matrix was read, as far as it could be.
struct StaffImport {
    /// The whole staff. Those whom the line has already keep what the table does not speak of.
    std::vector<Person> people;
    std::vector<Finding> findings;
    std::string sheet;
    /// Nothing where the table does not tell.
    std::optional<bool> peopleInRows;
    std::optional<StaffValues> values;
    /// With levels, those that occur, in rising order.
    std::vector<std::string> levels;
    /// What its columns are about.
    std::vector<SkillId> skills;
    std::vector<TaskId> tasks;

    /// False while something has to be settled.
    bool isUsable() const;
};

/// Reads people against the line's skills or tasks. It throws nothing: what stands in the way is among the
/// findings.
StaffImport importStaff(const Grid& grid, const Line& line, const StaffOptions& options = {});

} // namespace taktline::io
