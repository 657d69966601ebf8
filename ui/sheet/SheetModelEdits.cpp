#include "core/model/KeyFigures.h"
#include "ui/document/Document.h"
#include "ui/sheet/CellText.h"
#include "ui/sheet/SheetModel.h"

namespace taktline::ui {
namespace {

bool isBlank(const QString& text) {
    return text.trimmed().isEmpty();
}

bool isBlankRow(const std::map<int, QString>& cells) {
    return std::ranges::all_of(cells, [](const auto& cell) { return isBlank(cell.second); });
}

bool unitsDiffer(const QString& first, const QString& second) {
    const auto spelling = [](const QString& unit) {
        return unit.normalized(QString::NormalizationForm_KC).toLower();
    };
    if (first.isEmpty() || second.isEmpty() || spelling(first) == spelling(second))
        return false;
    const std::optional<double> seconds = secondsPerUnit(first.toStdString());
    return !seconds || seconds != secondsPerUnit(second.toStdString());
}

} // namespace

bool SheetModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const QString typed =
        role == Qt::CheckStateRole ? flagText(value.toInt() == Qt::Checked) : value.toString();
    return typed == text(index.row(), index.column()) ||
           write(tr("typing"), {{index.row(), {{index.column(), typed}}}});
}

bool SheetModel::write(const QString& step, const Cells& cells) {
    const auto complaint = [this](int row, const QString& column, const QString& reason) {
        return itemAt(row) < 0 ? tr("New row, %1: %2").arg(column, reason)
                               : tr("Row %1, %2: %3").arg(QString::number(itemAt(row) + 1), column, reason);
    };
    return apply(step, cells, complaint, {});
}

SheetModel::Cells SheetModel::paste(Block block, const QModelIndex& corner) {
    const std::vector<Heading> headings =
        block.size() > 1 ? readHeadings(block.front(), m_columns) : std::vector<Heading>();
    QStringList notes;
    std::vector<int> targets;
    try {
        targets = targetColumns(block, headings, corner.column(), notes);
    } catch (const Refusal& refusal) {
        emit refused(tr("Nothing was pasted. %1").arg(refusal.reason));
        return {};
    }
    const int firstLine = headings.empty() ? 0 : 1;
    Cells cells;
    for (int line = firstLine; line < std::ssize(block); ++line)
        for (int cell = 0; cell < std::ssize(targets); ++cell)
            if (targets[cell] >= 0)
                cells[corner.row() + line - firstLine][targets[cell]] = block[line].value(cell);
    const int top = corner.row();
    const auto complaint = [&](int row, const QString& column, const QString& reason) {
        return tr("Nothing was pasted. Copied row %1, %2: %3")
            .arg(QString::number(row - top + firstLine + 1), column, reason);
    };
    return apply(tr("paste"), cells, complaint, notes) ? cells : Cells();
}

std::vector<int> SheetModel::targetColumns(const Block& block, const std::vector<Heading>& headings,
                                           int first, QStringList& notes) const {
    qsizetype width = 0;
    for (const QStringList& row : block)
        for (qsizetype cell = width; cell < row.size(); ++cell)
            if (!isBlank(row[cell]) || (headings.empty() && first + cell < columnCount()))
                width = cell + 1;
    if (headings.empty() && first + width > columnCount())
        throw Refusal{.reason = tr("The copied block has %1 columns, but from here there is room for %2. "
                                   "Paste further left, or copy the headings too.")
                                    .arg(width)
                                    .arg(columnCount() - first)};
    std::vector<int> targets;
    QStringList skipped;
    for (int cell = 0; cell < width; ++cell) {
        const Heading heading = headings.empty()              ? Heading{first + cell}
                                : cell < std::ssize(headings) ? headings[cell]
                                                              : Heading();
        const QString name = block.front().value(cell).simplified();
        targets.push_back(heading.column);
        if (heading.column < 0)
            skipped << (name.isEmpty() ? tr("column %1").arg(cell + 1) : tr("“%1”").arg(name));
        else if (const QString& unit = m_columns[heading.column].unit; unitsDiffer(heading.unit, unit))
            throw Refusal{.reason = tr("The copied column “%1” is in %2, but the line uses %3. Convert it, "
                                       "or change the unit under Line details.")
                                        .arg(name, heading.unit, unit)};
    }
    if (!headings.empty())
        notes << tr("The first row was read as headings.");
    if (!skipped.isEmpty())
        notes << tr("Left out, as the table has no such column: %1.").arg(skipped.join(", "));
    return targets;
}

bool SheetModel::apply(const QString& step, const Cells& cells, const Complaint& complaint,
                       QStringList notes) {
    std::vector<RowEdit> edits;
    std::map<int, int> rowsByItem;
    int nextItem = m_sheet->size(m_line);
    for (const auto& [row, texts] : cells) {
        if (row >= blankRow() && isBlankRow(texts))
            continue;
        edits.push_back({row < blankRow() ? itemAt(row) : nextItem++, texts});
        rowsByItem[edits.back().item] = row;
    }
    try {
        m_document.edit(step, [&](Project& project) { notes << m_sheet->write(project, edits); });
    } catch (const Refusal& refusal) {
        emit refused(complaint(rowsByItem[refusal.item], m_columns[refusal.column].title, refusal.reason));
        return false;
    }
    emit noted(notes.join(u' '));
    return true;
}

void SheetModel::insertItems(int row, int count) {
    const int before = itemAt(row) < 0 ? m_sheet->size(m_line) : itemAt(row);
    m_document.edit(tr("insertion of rows"),
                    [&](Project& project) { m_sheet->insert(project, before, count); });
}

void SheetModel::removeItems(const std::set<int>& rows, QWidget* parent) {
    std::set<int> items;
    for (const int row : rows)
        if (itemAt(row) >= 0)
            items.insert(itemAt(row));
    if (!items.empty())
        m_sheet->remove(m_document, items, parent);
}

} // namespace taktline::ui
