#pragma once

#include <QList>
#include <QMap>
#include <QStringList>

#include <filesystem>

namespace taktline::test {

struct WorkbookCell {
    enum class Kind { Empty, Text, Number, Formula };

    Kind kind = Kind::Empty;
    /// A number is spelt as the file stores it; a formula gives its stored value.
    QString text;
};

struct WorkbookSheet {
    QList<QList<WorkbookCell>> rows;

    /// Counted from 0; empty outside the sheet.
    WorkbookCell cell(qsizetype row, qsizetype column) const { return rows.value(row).value(column); }
    QStringList texts(qsizetype row) const;
    /// The cell to the right of a label in the first column.
    WorkbookCell beside(const QString& label) const;
};

/// The sheets of an .xlsx file by name. Throws `std::runtime_error` if it is not a well-formed workbook.
QMap<QString, WorkbookSheet> readWorkbook(const std::filesystem::path& path);

} // namespace taktline::test
