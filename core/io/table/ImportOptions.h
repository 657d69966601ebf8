#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <vector>

namespace taktline::io {

/// What a column of a task table holds.
enum class Role {
    Unused,
    Id,
    Name,
    Time,
    Area,
    Predecessors,
    Successors,
    Equipment,
    Position,
    Station,
    Category,
    /// The time on one product, which the heading names.
    ProductTime,
    /// The unit of the times in each row.
    TimeUnit,
    /// One of the user's own loads, which the heading names.
    Load,
    MachineTime,
    /// A part of the time, or what is added to a time that is headed as manual.
    Walk,
    Side,
    People,
    Skill
};

/// The name in `--column`, such as `time`.
std::string_view keyOf(Role role);
std::vector<Role> allRoles();

/// Whether a table may have several such columns.
constexpr bool isRepeatable(Role role) {
    return role == Role::Unused || role == Role::Predecessors || role == Role::Successors ||
           role == Role::Equipment || role == Role::ProductTime || role == Role::Load;
}

struct ColumnChoice {
    Role role = Role::Unused;
    /// A heading, or else a column's letter. Empty if no column has the role.
    std::string column;
};

/// Which task of a marked cell in a precedence matrix comes first.
enum class MatrixOrder { RowFirst, ColumnFirst };

/// The user's answers to what a table leaves open. Whatever is not set is worked out from the table.
struct ImportOptions {
    std::optional<std::string> sheet;
    /// Counted from 1; 0 if there are no headings.
    std::optional<int> headingRow;
    std::vector<ColumnChoice> columns;
    /// The same by the columns' places. Other columns may still be guessed to have a repeatable role.
    std::map<int, Role> roles;
    /// A second file with a from/to list or a matrix.
    std::optional<std::filesystem::path> precedence;
    std::optional<MatrixOrder> matrixOrder;
    /// Each task follows the one in the row above.
    bool rowOrder = false;
    /// A point or a comma.
    std::optional<char> decimalMark;
    std::optional<std::string> encoding;

    bool any() const {
        return sheet || headingRow || !columns.empty() || !roles.empty() || precedence || matrixOrder ||
               rowOrder || decimalMark || encoding;
    }
};

} // namespace taktline::io
