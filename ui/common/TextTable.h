#pragma once

#include "core/present/Table.h"

#include <QStringList>

#include <set>

class QTableView;

namespace taktline::ui {

/// Plain text in rows and columns, for the screen or for paper.
struct TextTable {
    QStringList headings;
    QList<QStringList> rows;
    /// These are set to the right.
    std::set<int> numberColumns;
    /// It takes the room that the others leave.
    int wideColumn = 0;
};

/// In the user's locale. `lineEnd` stands where a text has one.
TextTable textTable(const present::Table& table, QChar lineEnd = u' ');

/// Makes the view show the table, read-only.
void showTable(QTableView& view, TextTable table);

} // namespace taktline::ui
