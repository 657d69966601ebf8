#pragma once

#include "ui/sheet/Sheet.h"

class QMimeData;

namespace taktline::ui {

/// Rows of cells, as they travel to and from a spreadsheet.
using Block = std::vector<QStringList>;

/// Tabs separate cells and line ends rows, except within a quoted cell.
Block parseBlock(const QString& text);
Block blockFrom(const QMimeData& data);
/// The caller owns the result. Cells that are not `CellKind::Number` stay text in a spreadsheet.
QMimeData* mimeDataOf(const Block& block, const std::vector<CellKind>& kinds);

struct Heading {
    /// -1 if the sheet has no such column.
    int column = -1;
    /// What stands in brackets after the name.
    QString unit;
};

/// One for each cell if the row reads as headings; otherwise none.
std::vector<Heading> readHeadings(const QStringList& row, const std::vector<Column>& columns);

} // namespace taktline::ui
