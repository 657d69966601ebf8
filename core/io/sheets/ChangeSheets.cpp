#include "core/io/sheets/ChangeSheets.h"

#include "core/model/Changes.h"
#include "core/present/Lanes.h"

#include <algorithm>
#include <map>

namespace taktline::io {
namespace {

std::string stationName(const CheckedLine& line, int station) {
    return station >= 1 && station <= line.currentStationCount() ? line.data().currentLine[station - 1].name
                                                                 : "";
}

/// The time axis as columns: one between each two moments at which something starts or ends.
class TimeColumns {
public:
    TimeColumns(const CheckedLine& line, const Design& design, Decimal cycle) {
        constexpr std::size_t mostColumns = 4000;
        std::int64_t step = 1;
        for (int turn = 0; step * 12 < cycle.ticks(); ++turn)
            step = turn % 3 == 1 ? step * 5 / 2 : step * 2;
        for (Decimal tick; tick < cycle; tick += Decimal::fromTicks(step))
            m_ticks.push_back(tick);
        m_ticks.push_back(cycle);
        m_moments = m_ticks;
        for (const Station& station : design.stations)
            for (std::size_t i = 0; i < station.starts.size(); ++i)
                m_moments.insert(m_moments.end(),
                                 {station.starts[i], station.starts[i] + line.task(station.tasks[i]).time});
        std::ranges::sort(m_moments);
        m_moments.erase(std::unique(m_moments.begin(), m_moments.end()), m_moments.end());
        // A sheet has only so many columns. Beyond that, bars snap to a fine grid.
        if (m_moments.size() > mostColumns) {
            m_moments.clear();
            for (std::size_t column = 0; column <= mostColumns; ++column)
                m_moments.push_back(Decimal::fromTicks(cycle.ticks() * static_cast<std::int64_t>(column) /
                                                       static_cast<std::int64_t>(mostColumns)));
        }
    }

    const std::vector<Decimal>& ticks() const { return m_ticks; }

    std::vector<double> widths() const {
        constexpr double wholeWidth = 130;
        std::vector<double> widths{20};
        for (std::size_t i = 1; i < m_moments.size(); ++i)
            widths.push_back(wholeWidth * (m_moments[i] - m_moments[i - 1]).toDouble() /
                             m_moments.back().toDouble());
        return widths;
    }

    /// Appends a bar to a row whose first cell is its label. One that has no column to itself is left out.
    void addBar(SheetRow& row, Decimal start, Decimal end, std::string text, bool filled) const {
        const std::size_t first = std::max(columnOf(start), row.cells.size());
        if (columnOf(end) <= first)
            return;
        row.cells.resize(columnOf(end));
        row.cells[first] = Bar{std::move(text), static_cast<int>(columnOf(end) - first), filled};
    }

    void finish(SheetRow& row) const { row.cells.resize(m_moments.size()); }

private:
    std::size_t columnOf(Decimal moment) const {
        return 1 + (std::ranges::lower_bound(m_moments, moment) - m_moments.begin());
    }

    std::vector<Decimal> m_ticks;
    std::vector<Decimal> m_moments;
};

} // namespace

Sheet movesSheet(const CheckedLine& line, const Design& design) {
    Sheet sheet{.name = "Moves"};
    sheet.rows.push_back(
        {{"Task", "Name", titled("Time", line.data().units.time), "From station", "From", "To station", "To"},
         RowStyle::Header});
    for (const Relocation& move : movesOf(line, design)) {
        const Task& task = line.task(move.task);
        sheet.rows.push_back(
            {{task.id, task.name, task.time, move.from > 0 ? Cell(Decimal(move.from)) : Cell("new"),
              stationName(line, move.from), Decimal(move.to), stationName(line, move.to)}});
    }
    return sheet;
}

Sheet purchasesSheet(const CheckedLine& line, const Study& study, const Evaluation& evaluation) {
    Sheet sheet{.name = "Purchases"};
    const auto add = [&](std::vector<Cell> cells, Cell name, RowStyle style) {
        if (study.rebalance)
            cells.insert(cells.begin() + 1, std::move(name));
        sheet.rows.push_back({std::move(cells), style});
    };
    add({"Station", "Position", "Equipment", "Name", titled("Cost", line.data().units.money)}, "Station name",
        RowStyle::Header);
    for (const Purchase& purchase : purchasesOf(line, evaluation)) {
        const EquipmentUnit& unit = line.units()[purchase.unit];
        const Equipment& kind = line.data().equipment[unit.equipment];
        add({Decimal(purchase.station), kind.movable ? "whole station" : unit.position, kind.id, kind.name,
             unit.cost},
            stationName(line, purchase.station), RowStyle::Plain);
    }
    add({"Total", {}, {}, {}, evaluation.values.equipmentCost}, {}, RowStyle::Total);
    return sheet;
}

Sheet ganttSheet(const CheckedLine& line, const Design& design, Decimal cycle) {
    return ganttSheet(line, {.work = Work::Parallel}, design, cycle);
}

Sheet ganttSheet(const CheckedLine& line, const Study& study, const Design& design, Decimal cycle) {
    const TimeColumns columns(line, design, cycle);
    Sheet sheet{.name = "Gantt", .isTable = false, .widths = columns.widths()};
    for (const Station& station : design.stations) {
        SheetRow axis{{titled("Station " + std::to_string(station.number), line.data().units.time)},
                      RowStyle::Header};
        for (std::size_t i = 1; i < columns.ticks().size(); ++i)
            columns.addBar(axis, columns.ticks()[i - 1], columns.ticks()[i],
                           columns.ticks()[i - 1].toString(), false);
        columns.finish(axis);
        sheet.rows.push_back(std::move(axis));

        for (const present::Lane& lane : present::lanesOf(line, study, station, {})) {
            SheetRow row{{lane.name}};
            for (const int place : lane.places) {
                const Task& task = line.task(station.tasks[place]);
                columns.addBar(row, station.starts[place], station.starts[place] + task.time,
                               task.name.empty() ? task.id : task.id + ' ' + task.name, true);
            }
            columns.finish(row);
            sheet.rows.push_back(std::move(row));
        }
        sheet.rows.emplace_back();
    }
    return sheet;
}

} // namespace taktline::io
