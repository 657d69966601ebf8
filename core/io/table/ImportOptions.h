#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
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
    Skill,
    /// A column of the user's own, kept as text.
    Detail,
    Notes,
    Deviation,
    /// One stopwatch reading of every task.
    Reading,
    /// The pace at which the time was observed.
    Rating,
    Allowance,
    /// One of several times that add up to the task's.
    TimePart,
    /// The tasks of the station that the heading names.
    StationTime,
    /// The product that a row's time is for, where a task has several rows.
    Model,
    /// The depth in a project planner's outline.
    Level
};

/// The name in `--column`, such as `time`.
std::string_view keyOf(Role role);
std::vector<Role> allRoles();

/// Whether a table may have several such columns.
constexpr bool isRepeatable(Role role) {
    return role == Role::Unused || role == Role::Predecessors || role == Role::Successors ||
           role == Role::Equipment || role == Role::ProductTime || role == Role::Load ||
           role == Role::Detail || role == Role::Reading || role == Role::Allowance ||
           role == Role::TimePart || role == Role::StationTime;
}

struct ColumnChoice {
    Role role = Role::Unused;
    /// A heading, or else a column's letter. Empty if no column has the role.
    std::string column;
};

/// Which task of a marked cell in a precedence matrix comes first.
enum class MatrixOrder { RowFirst, ColumnFirst };

/// Which way one task follows another in a sheet.
enum class Direction { Down, Across };

/// What several rows with one id, or one name, are.
enum class Repeats { Readings, Tasks };

/// The first and the last, counted from 1.
struct RowRange {
    int first = 1;
    int last = 1;
};

/// Columns count from 0.
struct CellRange {
    RowRange rows;
    int firstColumn = 0;
    int lastColumn = 0;
};

/// Reads `A1:D20`, `A:D` or `1:20`.
std::optional<CellRange> parseCellRange(std::string_view text);
std::string textOf(const CellRange& range);
/// Reads `7`, `7-9` or `7-`. Letters stand for the columns of tasks that run across.
std::optional<RowRange> parseRowRange(std::string_view text);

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
    std::optional<Direction> direction;
    /// The only cells of the sheet that are read.
    std::optional<CellRange> range;
    /// Rows that are tasks whatever they look like, and rows that are none. The latter win.
    std::vector<RowRange> taskRows;
    std::vector<RowRange> skippedRows;
    std::optional<Repeats> repeats;
    /// Of the times for which the table gives none.
    std::optional<std::string> timeUnit;

    /// Nothing unless the user has said.
    std::optional<bool> isTask(int row) const;
    /// Takes back whatever was said of these rows before.
    void chooseRows(RowRange rows, bool areTasks);
    /// Takes a role that only one column can have from any other.
    void chooseRole(int column, Role role);

    bool any() const {
        return sheet || headingRow || !columns.empty() || !roles.empty() || precedence || matrixOrder ||
               rowOrder || decimalMark || encoding || direction || range || !taskRows.empty() ||
               !skippedRows.empty() || repeats || timeUnit;
    }
};

} // namespace taktline::io
