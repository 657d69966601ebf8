#include "ui/sheet/SheetView.h"

#include "ui/common/Theme.h"
#include "ui/document/Document.h"
#include "ui/sheet/CellDelegate.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QMimeData>
#include <QPainter>
#include <QtEvents>

namespace taktline::ui {

SheetView::SheetView(Document& document, std::unique_ptr<const Sheet> sheet, const QString& name,
                     const QString& title)
    : m_model(new SheetModel(document, std::move(sheet), this)), m_delegate(new CellDelegate(this)) {
    setObjectName(name);
    setAccessibleName(title);
    setProperty("sheet", true);
    setModel(m_model);
    setItemDelegate(m_delegate);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setMinimumWidth(fontMetrics().horizontalAdvance("000") + 12);
    // Highlighting asks whether whole columns are selected, which is slow in a long table.
    verticalHeader()->setHighlightSections(false);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setResizeContentsPrecision(200);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(true);
    addCommands();
    fitColumns();

    connect(m_delegate, &CellDelegate::leftBy, this, &SheetView::keyPressEvent);
    connect(&document, &Document::wasReset, this, [this] {
        horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
        scrollToTop();
        fitColumns();
    });
}

void SheetView::addCommands() {
    const auto add = [this](const QString& text, const QList<QKeySequence>& keys,
                            const std::function<void()>& run) {
        QAction* action = addAction(text);
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        connect(action, &QAction::triggered, this, [this, run] {
            if (!selectionModel()->hasSelection())
                moveTo(currentIndex().isValid() ? currentIndex().row() : m_model->blankRow(),
                       currentIndex().column());
            run();
        });
    };
    add(tr("Cu&t"), QKeySequence::keyBindings(QKeySequence::Cut), [this] {
        copy(false);
        clearCells();
    });
    add(tr("&Copy"), QKeySequence::keyBindings(QKeySequence::Copy), [this] { copy(false); });
    add(tr("Copy with &headings"), {Qt::CTRL | Qt::SHIFT | Qt::Key_C}, [this] { copy(true); });
    add(tr("&Paste"), QKeySequence::keyBindings(QKeySequence::Paste), [this] { paste(); });
    add(tr("C&lear"), {Qt::Key_Delete, Qt::Key_Backspace}, [this] { clearCells(); });
    add(tr("&Fill down"), {Qt::CTRL | Qt::Key_D}, [this] { fillDown(); });
    addAction(QString())->setSeparator(true);
    add(tr("&Insert rows"), {Qt::CTRL | Qt::Key_Plus, Qt::Key_Insert}, [this] { insertRows(); });
    add(tr("&Delete rows"), {Qt::CTRL | Qt::Key_Minus}, [this] { deleteRows(); });
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void SheetView::fitColumns() {
    const int letter = fontMetrics().averageCharWidth();
    for (int column = 0; column + 1 < m_model->columnCount(); ++column) {
        const int usual =
            std::max(letter * m_model->columns()[column].width, horizontalHeader()->sectionSizeHint(column));
        setColumnWidth(column, std::clamp(sizeHintForColumn(column) + 8, usual, usual * 3 / 2));
    }
}

bool SheetView::goTo(int item, int column) {
    const int row = m_model->rowOf(item);
    if (row >= 0)
        moveTo(row, column);
    return row >= 0;
}

void SheetView::insertRows() {
    const std::set<int> rows = chosenRows();
    const int row = rows.empty() ? m_model->blankRow() : *rows.begin();
    m_model->insertItems(row, std::max(1, static_cast<int>(rows.size())));
    moveTo(row, currentIndex().column());
}

void SheetView::deleteRows() {
    const std::set<int> rows = chosenRows();
    const int before = m_model->rowCount();
    const int column = currentIndex().column();
    m_model->removeItems(rows, this);
    if (m_model->rowCount() < before)
        moveTo(*rows.begin(), column);
}

bool SheetView::edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) {
    const bool wasEditing = state() == EditingState;
    const bool handled = QTableView::edit(index, trigger, event);
    if (auto* editor = qobject_cast<QLineEdit*>(indexWidget(index)); editor && !wasEditing) {
        m_delegate->setOvertyping(trigger == AnyKeyPressed);
        if (trigger != AnyKeyPressed)
            editor->end(false);
    }
    return handled;
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool shift = event->modifiers().testFlag(Qt::ShiftModifier);
    const bool isTab = key == Qt::Key_Tab || key == Qt::Key_Backtab;
    if (isTab && event->modifiers().testFlag(Qt::ControlModifier)) {
        // NOLINTNEXTLINE(bugprone-parent-virtual-call): the view's own would stay in the table.
        QWidget::focusNextPrevChild(!shift);
    } else if (isTab) {
        moveByTab(shift || key == Qt::Key_Backtab);
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        moveByEnter(shift);
    } else if (key == Qt::Key_Space && shift) {
        selectRow(currentIndex().row());
    } else if (event->modifiers() == Qt::ControlModifier && (key == Qt::Key_Up || key == Qt::Key_Down)) {
        moveTo(key == Qt::Key_Up ? 0 : m_model->blankRow() - 1, currentIndex().column());
    } else {
        const QModelIndex before = currentIndex();
        QTableView::keyPressEvent(event);
        if (currentIndex() != before)
            m_tabStart = -1;
        return;
    }
    event->accept();
}

void SheetView::mousePressEvent(QMouseEvent* event) {
    m_tabStart = -1;
    QTableView::mousePressEvent(event);
    if (!indexAt(event->pos()).isValid())
        moveTo(m_model->blankRow(), columnAt(event->pos().x()));
}

void SheetView::focusInEvent(QFocusEvent* event) {
    QTableView::focusInEvent(event);
    emit focused();
}

void SheetView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    const QRect row = visualRect(m_model->index(m_model->blankRow(), 0));
    // Below the blank row, where it is out of the way of typing.
    const QRect below(row.left() + 8, row.bottom() + 8, viewport()->width() - 16, viewport()->height());
    QPainter painter(viewport());
    painter.setPen(Theme::current().mutedText);
    painter.drawText(below, Qt::AlignTop | Qt::TextWordWrap, m_model->sheet().invitation());
}

void SheetView::moveTo(int row, int column) {
    const QModelIndex index = m_model->index(std::clamp(row, 0, m_model->blankRow()),
                                             std::clamp(column, 0, m_model->columnCount() - 1));
    m_tabStart = -1;
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
    scrollTo(index);
}

void SheetView::moveByEnter(bool backwards) {
    moveTo(currentIndex().row() + (backwards ? -1 : 1),
           m_tabStart >= 0 ? m_tabStart : currentIndex().column());
}

void SheetView::moveByTab(bool backwards) {
    const QModelIndex from = currentIndex();
    const int columns = m_model->columnCount();
    const int start = m_tabStart >= 0 ? m_tabStart : from.column();
    const int cell = std::max(0, from.row() * columns + from.column() + (backwards ? -1 : 1));
    moveTo(cell / columns, cell % columns);
    if (currentIndex().row() == from.row())
        m_tabStart = start;
}

std::set<int> SheetView::chosenRows() const {
    std::set<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.insert(row);
    return rows;
}

std::set<int> SheetView::chosenColumns() const {
    std::set<int> columns;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        for (int column = range.left(); column <= range.right(); ++column)
            columns.insert(column);
    return columns;
}

SheetModel::Cells SheetView::chosenCells(const std::function<QString(int)>& textFor) const {
    SheetModel::Cells cells;
    for (const QModelIndex& index : selectedIndexes())
        if (index.row() < m_model->blankRow())
            cells[index.row()][index.column()] = textFor(index.column());
    return cells;
}

void SheetView::copy(bool withHeadings) {
    const std::set<int> columns = chosenColumns();
    std::vector<CellKind> kinds;
    Block block(withHeadings ? 1 : 0);
    for (const int column : columns) {
        kinds.push_back(m_model->columns()[column].kind);
        if (withHeadings)
            block.front() << m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
    }
    for (const int row : chosenRows()) {
        if (row == m_model->blankRow())
            continue;
        QStringList& cells = block.emplace_back();
        for (const int column : columns)
            cells << m_model->text(row, column);
    }
    if (!block.empty())
        QGuiApplication::clipboard()->setMimeData(mimeDataOf(block, kinds));
}

void SheetView::paste() {
    const QMimeData* clipboard = QGuiApplication::clipboard()->mimeData();
    const Block block = clipboard ? blockFrom(*clipboard) : Block();
    if (block.empty() || takesWhole(block))
        return;
    if (block.size() == 1 && block[0].size() == 1 && selectedIndexes().size() > 1) {
        m_model->write(tr("paste"), chosenCells([&](int) { return block[0][0]; }));
        return;
    }
    const bool wasEmpty = m_model->blankRow() == 0;
    const SheetModel::Cells cells =
        m_model->paste(block, m_model->index(*chosenRows().begin(), *chosenColumns().begin()));
    if (cells.empty())
        return;
    const auto& [top, columns] = *cells.begin();
    const int bottom = std::max(top, std::min(cells.rbegin()->first, m_model->blankRow() - 1));
    selectionModel()->select(
        {m_model->index(top, columns.begin()->first), m_model->index(bottom, columns.rbegin()->first)},
        QItemSelectionModel::ClearAndSelect);
    if (wasEmpty)
        fitColumns();
}

void SheetView::clearCells() {
    SheetModel::Cells cells = chosenCells([](int) { return QString(); });
    const auto isWhole = [this](const auto& row) { return std::ssize(row.second) == m_model->columnCount(); };
    if (std::ranges::all_of(cells, isWhole)) {
        deleteRows();
        return;
    }
    // With nothing else selected, the refusal says why an id stays.
    if (chosenColumns().size() > 1)
        for (auto& row : cells)
            std::erase_if(row.second, [this](const auto& cell) {
                return m_model->columns()[cell.first].kind == CellKind::Key;
            });
    m_model->write(tr("clearing of cells"), cells);
}

void SheetView::fillDown() {
    const std::set<int> rows = chosenRows();
    if (rows.empty())
        return;
    const int source = *rows.begin() - (rows.size() == 1 ? 1 : 0);
    if (source >= 0)
        m_model->write(tr("fill down"),
                       chosenCells([&](int column) { return m_model->text(source, column); }));
}

} // namespace taktline::ui
