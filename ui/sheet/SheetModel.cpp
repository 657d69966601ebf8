#include "ui/sheet/SheetModel.h"

#include "ui/common/Icons.h"
#include "ui/common/Text.h"
#include "ui/document/Document.h"
#include "ui/sheet/CellText.h"

#include <QCollator>

#include <numeric>

namespace taktline::ui {
namespace {

int alignmentOf(const Column& column) {
    return (Qt::AlignVCenter | (column.kind == CellKind::Number ? Qt::AlignRight : Qt::AlignLeft)).toInt();
}

QCollator naturalOrder() {
    // The C locale has no numeric mode.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    return collator;
}

template <typename KeyOf>
void sortBy(std::vector<int>& items, Qt::SortOrder order, KeyOf keyOf) {
    std::vector<std::pair<decltype(keyOf(0)), int>> keyed;
    keyed.reserve(items.size());
    for (const int item : items)
        keyed.emplace_back(keyOf(item), item);
    std::stable_sort(keyed.begin(), keyed.end(), [order](const auto& a, const auto& b) {
        return order == Qt::AscendingOrder ? a.first < b.first : b.first < a.first;
    });
    std::ranges::transform(keyed, items.begin(), [](const auto& entry) { return entry.second; });
}

/// Where each item of `before` stands in `after`, or -1. It is known by its first cell, else by its place.
std::vector<int> newPositions(const Sheet& sheet, const Line& before, const Line& after) {
    std::multimap<QString, int> unclaimed;
    for (int item = 0; item < sheet.size(after); ++item)
        unclaimed.emplace(sheet.text(after, item, 0), item);
    std::vector<int> positions(sheet.size(before), -1);
    for (int item = 0; item < std::ssize(positions); ++item) {
        const QString key = sheet.text(before, item, 0);
        if (const auto same = unclaimed.lower_bound(key); same != unclaimed.end() && same->first == key)
            positions[item] = unclaimed.extract(same).mapped();
    }
    for (const auto& [key, item] : unclaimed)
        if (item < std::ssize(positions) && positions[item] < 0)
            positions[item] = item;
    return positions;
}

} // namespace

SheetModel::SheetModel(Document& document, std::unique_ptr<const Sheet> sheet, QObject* parent)
    : QAbstractTableModel(parent), m_document(document), m_sheet(std::move(sheet)) {
    connect(&document, &Document::wasReset, this, &SheetModel::restart);
    connect(&document, &Document::lineChanged, this, &SheetModel::refresh);
    connect(&document, &Document::adviceChanged, this, [this] {
        emit dataChanged(index(0, 0), index(blankRow(), columnCount() - 1), {Qt::DisplayRole, tintRole});
    });
    restart();
}

int SheetModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : blankRow() + 1;
}

int SheetModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

Qt::ItemFlags SheetModel::flags(const QModelIndex& index) const {
    if (!index.isValid())
        return {};
    const bool isFlag = m_columns[index.column()].kind == CellKind::Flag;
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | (isFlag ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const int item = itemAt(index.row());
    const Column& column = m_columns[index.column()];
    const auto problem = m_problems.find({item, index.column()});
    const bool faulty = problem != m_problems.end();
    const bool isError = faulty && problem->second.severity == Severity::Error;
    QColor Theme::*const ink = isError ? &Theme::error : &Theme::attention;
    const Task* timed = item < 0 ? nullptr : m_sheet->timedIn(m_line, item, index.column());
    const std::optional<CutMark> cut = timed ? m_document.cutMarkOf(timed->id) : std::nullopt;
    switch (role) {
    case Qt::DisplayRole:
        if (cut)
            return tr("(%1)  %2").arg(cut->text, shownText(index.row(), index.column()));
        return shownText(index.row(), index.column());
    case Qt::EditRole:
        return text(index.row(), index.column());
    case Qt::CheckStateRole:
        if (column.kind != CellKind::Flag || item < 0)
            return {};
        return text(index.row(), index.column()) == flagText(true) ? Qt::Checked : Qt::Unchecked;
    case Qt::TextAlignmentRole:
        return alignmentOf(column);
    case Qt::ToolTipRole:
        return plainToolTip(faulty ? problem->second.messages.join(u'\n')
                                   : shownText(index.row(), index.column()));
    case Qt::DecorationRole:
        return faulty ? themedIcon(isError ? "error" : "warning", ink) : QVariant();
    case tintRole:
        if (cut)
            return cut->tint;
        if (const std::optional<double> pace =
                item < 0 ? std::nullopt : m_sheet->paceIn(m_line, item, index.column()))
            return Theme::current().ofPace(*pace);
        return {};
    case problemRole:
        return faulty ? Theme::current().*ink : QVariant();
    default:
        return {};
    }
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) {
        if (role == Qt::DisplayRole)
            return section == blankRow() ? QStringLiteral("+") : QString::number(itemAt(section) + 1);
        return role == Qt::TextAlignmentRole ? QVariant(Qt::AlignCenter) : QVariant();
    }
    if (section < 0 || section >= columnCount())
        return {};
    const Column& column = m_columns[section];
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(column);
    if (role == Qt::ToolTipRole)
        return plainToolTip(column.help);
    return role == Qt::DisplayRole ? headingWithUnit(column.title, column.unit) : QVariant();
}

void SheetModel::sort(int column, Qt::SortOrder order) {
    m_sortColumn = column;
    m_sortOrder = order;
    rearrange();
}

void SheetModel::setFilter(const QString& text) {
    if (std::exchange(m_filter, text.trimmed()) != text.trimmed())
        rearrange();
}

int SheetModel::rowOf(int item) const {
    const auto found = std::ranges::find(m_items, item);
    return found == m_items.end() ? -1 : static_cast<int>(found - m_items.begin());
}

QString SheetModel::text(int row, int column) const {
    return itemAt(row) < 0 ? QString() : m_sheet->text(m_line, itemAt(row), column);
}

QString SheetModel::shownText(int row, int column) const {
    const QString cell = text(row, column);
    const auto number = m_columns[column].kind == CellKind::Number ? readNumber(cell) : std::nullopt;
    return number ? numberText(*number) : cell;
}

void SheetModel::restart() {
    m_sortColumn = -1;
    m_filter.clear();
    beginResetModel();
    m_line = m_document.line();
    m_columns = m_sheet->columns(m_line);
    m_items = arrangedItems();
    findProblems();
    endResetModel();
}

void SheetModel::rearrange() {
    beginResetModel();
    m_items = arrangedItems();
    endResetModel();
}

bool SheetModel::followColumns() {
    const auto same = [](const Column& first, const Column& second) {
        return first.kind == second.kind && first.words == second.words && first.help == second.help;
    };
    if (std::ranges::equal(m_sheet->columns(m_document.line()), m_columns, same))
        return false;
    restart();
    emit refreshed();
    return true;
}

void SheetModel::refresh() {
    if (followColumns())
        return;
    // Rows come and go at the end and the rest only change, so cursor, selection and scrolling stay put.
    std::vector<int> items = followedItems(m_document.line());
    const int before = rowCount();
    const int after = static_cast<int>(items.size()) + 1;
    if (after > before)
        beginInsertRows({}, before, after - 1);
    else if (after < before)
        beginRemoveRows({}, after, before - 1);
    m_line = m_document.line();
    m_items = std::move(items);
    m_columns = m_sheet->columns(m_line);
    findProblems();
    if (after > before) {
        endInsertRows();
    } else if (after < before) {
        endRemoveRows();
    }
    emit dataChanged(index(0, 0), index(blankRow(), columnCount() - 1));
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    emit headerDataChanged(Qt::Vertical, 0, blankRow());
    emit refreshed();
}

void SheetModel::findProblems() {
    m_problems.clear();
    for (const Diagnostic& diagnostic : m_document.diagnostics()) {
        if (diagnostic.subject.section != m_sheet->section())
            continue;
        Problem& problem = m_problems[{diagnostic.subject.index, m_sheet->columnOf(diagnostic)}];
        problem.severity = std::max(problem.severity, diagnostic.severity);
        problem.messages << qString(diagnostic.message);
    }
}

std::vector<int> SheetModel::arrangedItems() const {
    std::vector<int> items(m_sheet->size(m_line));
    std::iota(items.begin(), items.end(), 0);
    const auto isHidden = [this](int item) {
        for (int column = 0; column < std::ssize(m_columns); ++column)
            if (m_sheet->text(m_line, item, column).contains(m_filter, Qt::CaseInsensitive))
                return false;
        return true;
    };
    if (!m_filter.isEmpty())
        std::erase_if(items, isHidden);
    if (m_sortColumn < 0)
        return items;
    const auto textOf = [this](int item) { return m_sheet->text(m_line, item, m_sortColumn); };
    const QCollator collator = naturalOrder();
    if (m_columns[m_sortColumn].kind == CellKind::Number)
        sortBy(items, m_sortOrder, [&](int item) { return readNumber(textOf(item)); });
    else
        sortBy(items, m_sortOrder, [&](int item) { return collator.sortKey(textOf(item)); });
    return items;
}

std::vector<int> SheetModel::followedItems(const Line& line) const {
    const int size = m_sheet->size(line);
    std::vector<int> items;
    if (m_sortColumn < 0 && m_filter.isEmpty()) {
        items.resize(size);
        std::iota(items.begin(), items.end(), 0);
        return items;
    }
    if (size == m_sheet->size(m_line))
        return m_items;
    const std::vector<int> positions = newPositions(*m_sheet, m_line, line);
    std::vector<bool> isNew(size, true);
    for (const int position : positions)
        if (position >= 0)
            isNew[position] = false;
    // New items show above the one that follows them in the list, or else at the end.
    for (const int item : m_items) {
        int first = positions[item];
        if (first < 0)
            continue;
        while (first > 0 && isNew[first - 1])
            isNew[--first] = false;
        for (; first <= positions[item]; ++first)
            items.push_back(first);
    }
    for (int item = 0; item < size; ++item)
        if (isNew[item])
            items.push_back(item);
    return items;
}

} // namespace taktline::ui
