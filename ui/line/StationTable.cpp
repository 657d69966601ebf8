#include "ui/line/StationTable.h"

#include "core/model/Changes.h"
#include "core/present/StationTable.h"
#include "ui/common/Icons.h"
#include "ui/common/Text.h"
#include "ui/common/TextTable.h"
#include "ui/common/WindowLanguage.h"
#include "ui/document/Document.h"
#include "ui/line/Workbench.h"

#include <QHeaderView>
#include <QScopedValueRollback>

#include <numeric>

namespace taktline::ui {

StationTable::StationTable(Workbench& bench) : QTableWidget(0, Tasks + 1), m_bench(bench) {
    setObjectName("stationTable");
    setAccessibleName(tr("Stations"));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setEditTriggers(DoubleClicked | AnyKeyPressed);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setContextMenuPolicy(Qt::CustomContextMenu);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
    connect(this, &QTableWidget::itemChanged, this, &StationTable::rename);
}

void StationTable::refresh() {
    const QScopedValueRollback filling(m_filling, true);
    const std::shared_ptr<const Workpiece> piece = m_bench.piece();
    setRowCount(piece ? piece->stationCount() : 0);
    if (!piece)
        return;
    using Shown = present::StationColumn;
    std::vector<int> numbers(piece->stationCount());
    std::iota(numbers.begin(), numbers.end(), 1);
    const TextTable table = textTable(
        present::StationTable(*piece->line, piece->study, piece->design, piece->evaluation, windowLanguage())
            .of(std::array{Shown::Number, Shown::Name, Shown::Time, Shown::Idle, Shown::Area, Shown::ToBuy,
                           Shown::Tasks, Shown::Copies, Shown::Demands},
                numbers));
    setFurtherColumns(static_cast<int>(table.headings.size()) - Tasks - 1);
    setHorizontalHeaderLabels(table.headings);
    setColumnHidden(Area, piece->line->totalArea() == Decimal());
    setColumnHidden(ToBuy, !hasPricedEquipment(*piece->line));
    const std::vector<Violation> faults = piece->faults();
    for (int station = 1; station <= piece->stationCount(); ++station)
        fillRow(station, table.rows[station - 1],
                std::ranges::count(faults, station, &Violation::station) > 0);
    const int letter = fontMetrics().averageCharWidth();
    for (int column = 0; column < columnCount(); ++column) {
        horizontalHeaderItem(column)->setTextAlignment(alignmentOf(column));
        if (column == Tasks || isColumnHidden(column))
            continue;
        resizeColumnToContents(column);
        setColumnWidth(column, std::clamp(columnWidth(column) + 2 * letter,
                                          (column == Name ? 14 : 8) * letter, 30 * letter));
    }
}

Qt::Alignment StationTable::alignmentOf(int column) {
    const bool number = (column >= Time && column <= Area) || column > Tasks;
    return Qt::AlignVCenter | (number ? Qt::AlignRight : Qt::AlignLeft);
}

/// They are shown before the two columns of text, of which the last stretches.
void StationTable::setFurtherColumns(int count) {
    if (columnCount() == Tasks + 1 + count)
        return;
    setColumnCount(Tasks + 1 + count);
    for (const int column : {ToBuy, Tasks})
        horizontalHeader()->moveSection(horizontalHeader()->visualIndex(column), columnCount() - 1);
}

void StationTable::chooseStation(int station) {
    setCurrentCell(station - 1, Name);
}

void StationTable::editName() {
    setFocus();
    chooseStation(chosenStation());
    editItem(currentItem());
}

void StationTable::fillRow(int station, QStringList texts, bool faulty) {
    const Workpiece& piece = *m_bench.piece();
    if (piece.isDown(station))
        texts[Number] = tr("%1, down").arg(station);
    // A design names its own stations.
    texts[Name] = qString(piece.named.stations[station - 1].name);
    for (int column = 0; column < columnCount(); ++column) {
        if (!item(station - 1, column)) {
            auto* cell = new QTableWidgetItem;
            cell->setFlags(cell->flags().setFlag(Qt::ItemIsEditable, column == Name));
            cell->setTextAlignment(alignmentOf(column));
            setItem(station - 1, column, cell);
        }
        item(station - 1, column)->setText(texts[column]);
        if (column == ToBuy || column == Tasks)
            item(station - 1, column)
                ->setToolTip(texts[column].isEmpty() ? QString() : plainToolTip(texts[column]));
    }
    item(station - 1, Number)
        ->setData(Qt::DecorationRole, faulty ? QVariant(themedIcon("error", &Theme::error)) : QVariant());
}

void StationTable::rename(const QTableWidgetItem* cell) {
    if (m_filling)
        return;
    const int station = cell->row() + 1;
    const std::string name = cell->text().trimmed().toStdString();
    m_bench.document().edit(tr("renaming of station"),
                            [&](Project& project) { renameStation(project, m_bench.slot(), station, name); });
}

} // namespace taktline::ui
