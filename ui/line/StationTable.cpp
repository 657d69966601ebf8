#include "ui/line/StationTable.h"

#include "core/model/Changes.h"
#include "ui/common/Icons.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"
#include "ui/line/Workbench.h"

#include <QHeaderView>
#include <QScopedValueRollback>

namespace taktline::ui {
namespace {

Qt::Alignment alignmentOf(int column) {
    const bool number = column >= StationTable::Time && column <= StationTable::Area;
    return Qt::AlignVCenter | (number ? Qt::AlignRight : Qt::AlignLeft);
}

QString unitsText(const CheckedLine& line, const std::vector<UnitIndex>& units) {
    QStringList names;
    for (const UnitIndex unit : units) {
        if (line.units()[unit].cost == Decimal())
            continue;
        const Equipment& kind = line.data().equipment[line.units()[unit].equipment];
        names << headingWithUnit(Words::equipment(kind), qString(line.units()[unit].position));
    }
    return names.join(", ");
}

} // namespace

StationTable::StationTable(Workbench& bench) : QTableWidget(0, ColumnCount), m_bench(bench) {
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
    const Units& units = piece->line->data().units;
    setHorizontalHeaderLabels({tr("Station"), tr("Name"), headingWithUnit(tr("Time"), qString(units.time)),
                               headingWithUnit(tr("Idle"), qString(units.time)),
                               Words::heading(Objective::Area, units), tr("To buy"), tr("Tasks")});
    setColumnHidden(Area, piece->line->totalArea() == Decimal());
    setColumnHidden(ToBuy, !hasPricedEquipment(*piece->line));
    const std::vector<Violation> faults = piece->faults();
    for (int station = 1; station <= piece->stationCount(); ++station)
        fillRow(station, std::ranges::count(faults, station, &Violation::station) > 0);
    const int letter = fontMetrics().averageCharWidth();
    for (int column = 0; column < ColumnCount; ++column) {
        horizontalHeaderItem(column)->setTextAlignment(alignmentOf(column));
        if (column == Tasks || isColumnHidden(column))
            continue;
        resizeColumnToContents(column);
        setColumnWidth(column, std::clamp(columnWidth(column) + 2 * letter,
                                          (column == Name ? 14 : 8) * letter, 30 * letter));
    }
}

void StationTable::chooseStation(int station) {
    setCurrentCell(station - 1, Name);
}

void StationTable::editName() {
    setFocus();
    chooseStation(chosenStation());
    editItem(currentItem());
}

void StationTable::fillRow(int station, bool faulty) {
    const Workpiece& piece = *m_bench.piece();
    const StationFigures figures = piece.figuresOf(station);
    QStringList tasks;
    for (const TaskId& id : piece.named.stations[station - 1].tasks)
        if (piece.line->indexOf(id))
            tasks << qString(id);
    const QStringList texts{piece.isDown(station) ? tr("%1, down").arg(station) : QString::number(station),
                            qString(piece.named.stations[station - 1].name),
                            numberText(figures.time),
                            numberText(piece.evaluation.values.cycleTime - figures.time),
                            numberText(figures.area),
                            unitsText(*piece.line, figures.unitsToBuy),
                            tasks.join(", ")};
    for (int column = 0; column < ColumnCount; ++column) {
        if (!item(station - 1, column)) {
            auto* cell = new QTableWidgetItem;
            cell->setFlags(cell->flags().setFlag(Qt::ItemIsEditable, column == Name));
            cell->setTextAlignment(alignmentOf(column));
            setItem(station - 1, column, cell);
        }
        item(station - 1, column)->setText(texts[column]);
        if (column >= ToBuy)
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
