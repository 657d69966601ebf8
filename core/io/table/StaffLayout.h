#pragma once

#include "core/io/table/Findings.h"
#include "core/model/Line.h"

namespace taktline::io {

/// A sheet seen with a person in each row, whichever way it runs. Its rows and columns count from 0.
struct StaffLayout {
    enum class Role { Unused, Id, Name, Efficiency, Absent, Present, Cannot, Skill, Task };

    struct Column {
        Role role = Role::Unused;
        /// A skill, or a task's id.
        std::string subject;
        /// The heading says that it holds factors, or times, and a blank says nothing.
        bool isSpeltOut = false;

        bool isSubject() const { return role == Role::Skill || role == Role::Task; }
    };

    const GridCell& cell(int row, int column) const {
        return peopleInRows ? sheet->rows[row][column]
               : column < 0 ? sheet->rows[0][-1]
                            : sheet->rows[column][row];
    }
    Spot spot(int row, int column) const {
        return peopleInRows ? Spot{sheet->rows[row].number, column} : Spot{sheet->rows[column].number, row};
    }
    /// -1 if there is none.
    int columnWith(Role role) const;

    const GridSheet* sheet = nullptr;
    bool peopleInRows = true;
    int headingRow = 0;
    std::vector<Column> columns;
    std::vector<int> personRows;
    /// Where people run across, the columns before the headings that could be somebody's.
    std::vector<int> rowsPassedOver;
    /// How much the headings speak for this way of reading.
    int evidence = 0;
};

/// The sheet must have a cell.
StaffLayout layOutStaff(const GridSheet& sheet, bool peopleInRows, const Line& line);

} // namespace taktline::io
