#include "core/io/sheets/DesignSheets.h"

#include "core/io/sheets/ChangeSheets.h"
#include "core/model/KeyFigures.h"
#include "core/model/Wording.h"

#include <algorithm>
#include <cmath>

namespace taktline::io {
namespace {

std::string yesOrNo(bool value) {
    return value ? "yes" : "no";
}

Cell valueCell(const Values& values, Objective objective) {
    if (objective == Objective::Imbalance)
        return Share{values.imbalance()};
    return isCount(objective) ? Decimal(values.score(objective))
                              : Decimal::fromTicks(values.score(objective));
}

class SheetMaker {
public:
    explicit SheetMaker(const ExportedDesign& exported)
        : m_line(exported.line), m_study(exported.study), m_chosen(exported.chosen), m_front(exported.front),
          m_stations(m_chosen.design->stations), m_evaluation(evaluate(m_line, m_study, *m_chosen.design)) {}

    Sheet summary() const {
        const Line& line = m_line.data();
        const KeyFigures figures = keyFigures(m_evaluation, line.units);
        Sheet sheet{.name = "Summary", .isTable = false};
        const auto add = [&](std::string label, Cell value, RowStyle style = RowStyle::Plain) {
            sheet.rows.push_back({{std::move(label), std::move(value)}, style});
        };
        sheet.rows = {{{line.name.empty() ? "Line balance" : line.name}, RowStyle::Title}, {}};
        add("Design", {}, RowStyle::Header);
        for (const Objective objective : shownObjectives())
            add(heading(objective), valueCell(m_evaluation.values, objective));
        add("Efficiency", Share{figures.efficiency});
        add(titled("Idle time", Objective::CycleTime), figures.idleTime);
        if (figures.unitsPerHour)
            add("Units per hour",
                Decimal::fromDouble(std::round(*figures.unitsPerHour * 100) / 100).value_or(Decimal()));
        if (figures.bottleneck > 0)
            add("Bottleneck station", Decimal(figures.bottleneck));
        add("Proven", isProven() ? "yes: no design beats this one" : "no: a better design may exist");
        for (const Violation& violation : m_evaluation.violations)
            add("Breaks a rule", violation.message, RowStyle::Total);

        sheet.rows.emplace_back();
        add("Study", m_study.name, RowStyle::Header);
        std::vector<std::string> minimised;
        for (const Objective objective : m_study.minimize)
            minimised.emplace_back(labelOf(objective));
        add("Minimised", minimised.empty() ? "nothing: any design within the limits" : listed(minimised));
        for (const Objective objective : allObjectives)
            if (const std::optional<Decimal>& limit = m_study.limits[objective])
                add(titled("Limit on " + std::string(labelOf(objective)), objective),
                    objective == Objective::Imbalance ? Cell(Share{limit->toDouble()}) : Cell(*limit));
        add("Work in a station", parallel() ? "parallel" : "sequential");
        add("Rebalances the current line", yesOrNo(m_study.rebalance));
        add("Tasks", Decimal(m_line.taskCount()));
        return sheet;
    }

    Sheet assignments(bool withTotals) const {
        Sheet sheet{.name = "Assignments"};
        std::vector<Cell> header{"Station",
                                 "Order",
                                 "Task",
                                 "Name",
                                 titled("Time", Objective::CycleTime),
                                 heading(Objective::Area)};
        if (parallel())
            header.insert(header.end(), {titled("Start", Objective::CycleTime), "Position"});
        if (m_study.rebalance)
            header.emplace_back("Station today");
        if (withTotals)
            header.insert(header.end(), {titled("Station time", Objective::CycleTime),
                                         titled("Station area", Objective::Area), "Proven"});
        const bool withPurchases = withTotals && !m_line.units().empty();
        if (withPurchases)
            header.emplace_back("To buy");
        sheet.rows.push_back({std::move(header), RowStyle::Header});
        for (std::size_t i = 0; i < m_stations.size(); ++i) {
            const StationFigures& figures = m_evaluation.stations[i];
            std::vector<UnitIndex> toBuy = figures.unitsToBuy;
            for (int order = 0; order < std::ssize(m_stations[i].tasks); ++order) {
                std::vector<Cell> cells = taskCells(m_stations[i], order);
                if (withTotals)
                    cells.insert(cells.end(), {figures.time, figures.area, yesOrNo(isProven())});
                if (withPurchases)
                    cells.emplace_back(takePurchases(m_stations[i].tasks[order], toBuy));
                sheet.rows.push_back({std::move(cells), i % 2 == 0 ? RowStyle::Plain : RowStyle::Shaded});
            }
        }
        return sheet;
    }

    Sheet stations() const {
        const Values& values = m_evaluation.values;
        const KeyFigures figures = keyFigures(m_evaluation, m_line.data().units);
        Sheet sheet{.name = "Stations"};
        sheet.rows.push_back({{"Station", "Tasks", titled("Time", Objective::CycleTime),
                               heading(Objective::Area), titled("Idle", Objective::CycleTime), "Load"},
                              RowStyle::Header});
        int previous = 0;
        for (std::size_t i = 0; i < m_stations.size(); ++i) {
            if (m_stations[i].tasks.empty())
                continue;
            // On a new line, a station that the rules leave empty still counts, and stands idle.
            while (!m_study.rebalance && ++previous < m_stations[i].number)
                sheet.rows.push_back({stationCells({.number = previous}, 0)});
            sheet.rows.push_back({stationCells(m_evaluation.stations[i], std::ssize(m_stations[i].tasks))});
        }
        sheet.rows.push_back(
            {{"Total", Decimal(m_line.taskCount()), values.cycleTime * values.stations - figures.idleTime,
              m_line.totalArea(), figures.idleTime, Share{figures.efficiency}},
             RowStyle::Total});
        if (m_study.rebalance) {
            sheet.rows.front().cells.emplace_back("Name");
            sheet.rows.back().cells.emplace_back();
        }
        return sheet;
    }

    Sheet front() const {
        const std::vector<Objective> objectives = shownObjectives();
        Sheet sheet{.name = "Front", .rows = {{{"Design"}, RowStyle::Header}}};
        for (const Objective objective : objectives)
            sheet.rows.front().cells.emplace_back(heading(objective));
        sheet.rows.front().cells.insert(sheet.rows.front().cells.end(), {"Proven", "Chosen"});
        for (const FrontPoint& point : m_front) {
            std::vector<Cell> cells{Decimal(std::ssize(sheet.rows))};
            for (const Objective objective : objectives)
                cells.push_back(valueCell(point.values, objective));
            cells.insert(cells.end(),
                         {yesOrNo(point.proven), *point.design == *m_chosen.design ? "yes" : ""});
            sheet.rows.push_back({std::move(cells)});
        }
        return sheet;
    }

    void addChanges(std::vector<Sheet>& sheets) const {
        if (m_study.rebalance)
            sheets.push_back(movesSheet(m_line, *m_chosen.design));
        if (!m_line.units().empty())
            sheets.push_back(purchasesSheet(m_line, m_study, m_evaluation));
        if (parallel())
            sheets.push_back(ganttSheet(m_line, *m_chosen.design, m_evaluation.values.cycleTime));
    }

private:
    /// The ids of the units that the task needs, which it takes off the list.
    std::string takePurchases(TaskIndex task, std::vector<UnitIndex>& toBuy) const {
        std::string ids;
        for (const UnitIndex unit : m_line.unitsNeeded(task))
            if (std::erase(toBuy, unit) > 0)
                ids.append(ids.empty() ? "" : ", ")
                    .append(m_line.data().equipment[m_line.units()[unit].equipment].id);
        return ids;
    }

    bool parallel() const { return m_study.work == Work::Parallel; }
    bool isProven() const { return m_chosen.proven && m_evaluation.feasible(); }

    std::string titled(const std::string& title, Objective measure) const {
        const std::string unit = unitOf(m_line.data().units, measure);
        return unit.empty() ? title : title + " (" + unit + ')';
    }

    std::string heading(Objective objective) const {
        std::string label(labelOf(objective));
        label.front() = static_cast<char>(label.front() - 'a' + 'A');
        return titled(label, objective);
    }

    std::vector<Objective> shownObjectives() const {
        std::vector<Objective> shown;
        std::ranges::copy_if(allObjectives, std::back_inserter(shown),
                             [&](Objective each) { return isWorthShowing(m_line, m_study, each); });
        return shown;
    }

    std::vector<Cell> taskCells(const Station& station, int order) const {
        const Task& task = m_line.task(station.tasks[order]);
        std::vector<Cell> cells{
            Decimal(station.number), Decimal(order + 1), task.id, task.name, task.time, task.area};
        if (parallel())
            cells.insert(
                cells.end(),
                {order < std::ssize(station.starts) ? Cell(station.starts[order]) : Cell(), task.position});
        if (const int today = m_line.currentStation(station.tasks[order]); m_study.rebalance)
            cells.push_back(today > 0 ? Cell(Decimal(today)) : Cell("new"));
        return cells;
    }

    std::vector<Cell> stationCells(const StationFigures& station, std::int64_t tasks) const {
        const Decimal cycle = m_evaluation.values.cycleTime;
        std::vector<Cell> cells{Decimal(station.number),
                                Decimal(tasks),
                                station.time,
                                station.area,
                                cycle - station.time,
                                Share{cycle > Decimal() ? station.time.toDouble() / cycle.toDouble() : 0}};
        if (m_study.rebalance && station.number >= 1 && station.number <= m_line.currentStationCount())
            cells.emplace_back(m_line.data().currentLine[station.number - 1].name);
        return cells;
    }

    const CheckedLine& m_line;
    const Study& m_study;
    const FrontPoint& m_chosen;
    std::span<const FrontPoint> m_front;
    const std::vector<Station>& m_stations;
    Evaluation m_evaluation;
};

} // namespace

std::vector<Sheet> designSheets(const ExportedDesign& design) {
    const SheetMaker maker(design);
    std::vector<Sheet> sheets{maker.summary(), maker.assignments(false), maker.stations()};
    maker.addChanges(sheets);
    if (design.front.size() > 1)
        sheets.push_back(maker.front());
    return sheets;
}

Sheet flatDesignSheet(const ExportedDesign& design) {
    return SheetMaker(design).assignments(true);
}

} // namespace taktline::io
