#include "core/io/sheets/StationSheets.h"

#include "core/io/grid/Grid.h"
#include "core/io/sheets/LineSheets.h"
#include "core/io/sheets/PresentedSheets.h"
#include "core/model/Changes.h"
#include "core/model/Crew.h"
#include "core/model/KeyFigures.h"
#include "core/model/MachineTime.h"
#include "core/model/Mix.h"
#include "core/model/Staffing.h"
#include "core/present/DetailTable.h"
#include "core/present/Lanes.h"
#include "core/present/StaffTables.h"
#include "core/present/StationTable.h"

namespace taktline::io {
namespace {

constexpr std::uint32_t blue = 0x2F78C4;
/// Okabe and Ito's, without the one of the takt line.
constexpr std::array<std::uint32_t, 6> productColours{0x0072B2, 0xE69F00, 0x009E73,
                                                      0xCC79A7, 0x56B4E9, 0x999999};
constexpr std::array<std::uint32_t, allCategories.size()> categoryColours{0x009E73, 0xF0C442, 0xD55E00,
                                                                          0xB8C0CC};

std::string assigned(const std::string& column) {
    return "Assignments!$" + column + ":$" + column;
}

/// Rounded, so that 0.1 + 0.2 does not exceed a takt of 0.3.
std::string sumOfStation(const std::string& column, const std::string& row) {
    return "ROUND(SUMIF(" + assigned("A") + ",$A" + row + ',' + assigned(column) + "),4)";
}

std::string nextRow(const Sheet& sheet) {
    return std::to_string(sheet.rows.size() + 1);
}

std::string quotient(const std::string& part, const std::string& whole) {
    return "IF(" + whole + ">0," + part + '/' + whole + ",0)";
}

} // namespace

StationSheets::StationSheets(const ExportedDesign& design, const Evaluation& evaluation)
    : m_line(design.line), m_study(design.study), m_chosen(design.chosen), m_evaluation(evaluation),
      m_units(m_line.data().units),
      m_firstProductColumn(6 + (parallel() ? 2 : 0) + (m_study.rebalance ? 1 : 0)),
      m_hasCopies(present::showsCopies(m_line, m_study, evaluation) || hasCrews(m_study.work)),
      m_hasMachineTimes(hasMachineTimes(m_line.data())),
      m_firstLoadColumn(7 + (m_hasCopies ? 2 : 0) + (m_study.rebalance ? 1 : 0)),
      m_showsPeople(m_study.staff && design.personalData == PersonalData::Included) {
    for (const Objective objective : m_line.demandObjectives())
        m_firstLoadColumn += !loadOf(objective) && isWorthShowing(m_line, m_study, objective) ? 1 : 0;
    int previous = 0;
    for (std::size_t i = 0; i < evaluation.stations.size(); ++i) {
        const Station& station = m_chosen.design->stations[i];
        if (station.tasks.empty())
            continue;
        while (!m_study.rebalance && ++previous < station.number)
            m_rows.push_back(
                {{.number = previous, .productTimes = std::vector<Decimal>(m_line.productCount())}, {}});
        m_rows.push_back({evaluation.stations[i], station.tasks});
    }
}

std::vector<Cell> StationSheets::taskHeadings() const {
    std::vector<Cell> header{
        "Station", "Order", "Task", "Name", titled("Time", m_units.time), titled("Area", m_units.area)};
    if (parallel())
        header.insert(header.end(), {titled("Start", m_units.time), "Position"});
    if (m_study.rebalance)
        header.emplace_back("Station today");
    for (const Product& product : m_line.data().products)
        header.emplace_back(productHeading(m_line.data(), product));
    for (const Load& load : m_line.data().loads)
        header.emplace_back(loadHeading(load));
    if (m_hasMachineTimes)
        header.emplace_back(titled("Machine time", m_units.time));
    return header;
}

/// A weighted time without an exact decimal is a fraction, so that the sheet's sums do not add up roundings.
Cell StationSheets::timeCell(TaskIndex task) const {
    const ExactTimes& exact = m_line.exactTimes();
    const Decimal shown = m_line.task(task).time;
    if (exact.ofTask[task] == shown.ticks() * exact.scale)
        return shown;
    return Formula{Decimal::fromTicks(exact.ofTask[task]).toString() + '/' + std::to_string(exact.scale),
                   shown};
}

std::vector<Cell> StationSheets::taskCells(const Station& station, int order) const {
    const Task& task = m_line.task(station.tasks[order]);
    std::vector<Cell> cells{Decimal(station.number),        Decimal(order + 1), task.id, task.name,
                            timeCell(station.tasks[order]), task.area};
    if (parallel())
        cells.insert(cells.end(), {order < std::ssize(station.starts) ? Cell(station.starts[order]) : Cell(),
                                   task.position});
    if (const int today = m_line.currentStation(station.tasks[order]); m_study.rebalance)
        cells.push_back(today > 0 ? Cell(Decimal(today)) : Cell("new"));
    for (const Product& product : m_line.data().products)
        cells.push_back(timeFor(task, product.id) ? Cell(*timeFor(task, product.id)) : Cell());
    for (int load = 0; load < loadCount(); ++load)
        cells.emplace_back(m_line.demand(objectiveOfLoad(load)).amounts[station.tasks[order]]);
    if (m_hasMachineTimes)
        cells.emplace_back(task.machineTime);
    return cells;
}

/// The ids of the units that the task needs, which it takes off the list.
std::string StationSheets::takePurchases(TaskIndex task, std::vector<UnitIndex>& toBuy) const {
    std::string ids;
    for (const UnitIndex unit : m_line.unitsNeeded(task))
        if (std::erase(toBuy, unit) > 0 && m_line.units()[unit].cost > Decimal())
            ids.append(ids.empty() ? "" : ", ")
                .append(m_line.data().equipment[m_line.units()[unit].equipment].id);
    return ids;
}

Sheet StationSheets::assignments(bool withTotals) const {
    const bool withCategories = hasCategories(m_line.data());
    const bool withPurchases = withTotals && hasPricedEquipment(m_line);
    std::vector<Cell> header = taskHeadings();
    if (withCategories)
        header.emplace_back("Category");
    const bool withSplits = std::ranges::any_of(m_line.data().tasks, hasSplit);
    for (std::size_t i = 0; withSplits && i < allCategories.size(); ++i)
        header.emplace_back(titled(std::string(labelOf(allCategories[i])), m_units.time));
    const bool withWalking = walkingTimeOf(m_line.data()) > Decimal();
    if (withWalking)
        header.emplace_back(titled("Walking time", m_units.time));
    const std::string laneHeading = present::laneHeading(m_study, {});
    if (!laneHeading.empty())
        header.emplace_back(m_study.work == Work::TwoSided ? "Done from" : laneHeading);
    if (m_showsPeople)
        header.insert(header.end(), {"Person", titled("Own time", m_units.time)});
    const std::vector<Decimal> ownTimes = workedTimes(m_line, *m_chosen.design);
    const bool withCopies = withTotals && m_hasCopies && !hasCrews(m_study.work);
    if (withTotals)
        header.insert(header.end(),
                      {titled("Station time", m_units.time), titled("Station area", m_units.area), "Proven"});
    if (withCopies)
        header.emplace_back("Copies");
    if (withPurchases)
        header.emplace_back("To buy");
    const present::Table details = present::detailTable(m_line.data(), {});
    for (const present::Column& column : details.columns)
        header.emplace_back(column.heading);
    Sheet sheet{.name = "Assignments", .rows = {{std::move(header), RowStyle::Header}}};
    for (std::size_t i = 0; i < m_evaluation.stations.size(); ++i) {
        const Station& station = m_chosen.design->stations[i];
        const StationFigures& figures = m_evaluation.stations[i];
        std::vector<UnitIndex> toBuy = figures.unitsToBuy;
        const std::vector<present::Lane> lanes = present::lanesOf(m_line, m_study, station, {});
        for (int order = 0; order < std::ssize(station.tasks); ++order) {
            std::vector<Cell> cells = taskCells(station, order);
            if (withCategories)
                cells.emplace_back(std::string(labelOf(m_line.task(station.tasks[order]).category)));
            for (std::size_t kind = 0; withSplits && kind < allCategories.size(); ++kind)
                cells.emplace_back(workKindsOf(m_line, {&station.tasks[order], 1}).time(allCategories[kind]));
            if (withWalking)
                cells.emplace_back(m_line.task(station.tasks[order]).walk);
            if (!laneHeading.empty())
                cells.emplace_back(present::lanesText(lanes, order, {}));
            if (m_showsPeople)
                cells.insert(cells.end(),
                             {present::teamText(m_line, station), ownTimes[station.tasks[order]]});
            if (withTotals)
                cells.insert(cells.end(), {figures.time, figures.area,
                                           yesOrNo(m_chosen.proven && m_evaluation.feasible())});
            if (withCopies)
                cells.emplace_back(Decimal(figures.copies));
            if (withPurchases)
                cells.emplace_back(takePurchases(station.tasks[order], toBuy));
            for (const present::Value& detail : details.rows[station.tasks[order]])
                cells.emplace_back(std::get<std::string>(detail));
            sheet.rows.push_back({std::move(cells), i % 2 == 0 ? RowStyle::Plain : RowStyle::Shaded});
        }
    }
    return sheet;
}

std::string StationSheets::range(char column) const {
    return range(std::string(1, column));
}

std::string StationSheets::range(const std::string& column) const {
    return "Stations!$" + column + "$2:$" + column + '$' + std::to_string(m_rows.size() + 1);
}

std::string StationSheets::longestTime() const {
    return "MAX(" + range('C') + ')';
}

std::string StationSheets::valueOf(Objective objective) const {
    if (const std::optional<int> load = loadOf(objective))
        return "MAX(" + range(columnName(m_firstLoadColumn + *load)) + ')';
    if (objective == operatorsObjective && m_hasCopies)
        return "SUMIF(" + range('B') + ",\">0\"," + range('H') + ')';
    return objective == Objective::CycleTime ? longestTime()
           : objective == Objective::Area    ? "MAX(" + range('D') + ')'
                                             : "";
}

std::string StationSheets::idleTime() const {
    if (hidesWaiting() || m_study.staff)
        return {};
    return m_hasCopies ? "SUM(" + range('H') + ")*" + longestTime() + "-SUM(" + range('I') + ')'
                       : "SUM(" + range('E') + ')';
}

std::string StationSheets::efficiency() const {
    if (hidesWaiting())
        return {};
    return m_hasCopies
               ? quotient("SUM(" + range('I') + ')', "(SUM(" + range('H') + ")*" + longestTime() + ')')
               : "AVERAGE(" + range('F') + ')';
}

std::string StationSheets::paidTime() const {
    return m_hasCopies ? "SUMPRODUCT(" + range('G') + ',' + range('H') + ')' : "SUM(" + range('G') + ')';
}

std::string StationSheets::idleTimeAtTakt() const {
    return hidesWaiting() || m_study.staff ? "" : paidTime() + "-SUM(" + range(m_hasCopies ? 'I' : 'C') + ')';
}

std::string StationSheets::efficiencyAtTakt() const {
    return hidesWaiting() ? "" : quotient("SUM(" + range(m_hasCopies ? 'I' : 'C') + ')', paidTime());
}

/// Every sheet of stations has the same rows.
std::string StationSheets::perUnit(const std::string& time, const std::string& row) const {
    return m_hasCopies ? "ROUNDUP(ROUND(" + time + "/Stations!$H" + row + ",9),4)" : time;
}

std::vector<std::string> StationSheets::stationFormulas(const std::string& row) const {
    std::vector<std::string> formulas{"",
                                      "COUNTIF(" + assigned("A") + ",$A" + row + ')',
                                      m_study.staff ? "" : timeOfStation(row),
                                      sumOfStation("F", row),
                                      longestTime() + "-C" + row,
                                      quotient('C' + row, longestTime()),
                                      m_study.fixedTakt() ? "" : longestTime()};
    if (m_hasCopies)
        formulas.insert(
            formulas.end(),
            {"", hasCrews(m_study.work) && hasJointTasks(m_line.data()) ? "" : sumOfStation("E", row)});
    formulas.resize(m_firstLoadColumn);
    for (int load = 0; load < loadCount() && !hasCrews(m_study.work); ++load)
        formulas.push_back(
            sumOfStation(columnName(m_firstProductColumn + m_line.productCount() + load), row));
    return formulas;
}

std::string StationSheets::timeOfStation(const std::string& row) const {
    const auto tasks = [&](const std::string& column) {
        return "Assignments!$" + column + "$2:$" + column + '$' + std::to_string(m_line.taskCount() + 1);
    };
    const auto longestWith = [&](const std::string& column) {
        return "SUMPRODUCT(MAX((" + tasks("A") + "=$A" + row + ")*(" + tasks(column) + '+' + tasks("E") +
               ")))";
    };
    const std::string machine = columnName(m_firstProductColumn + m_line.productCount() + loadCount());
    if (parallel())
        return m_hasMachineTimes ? "MAX(" + longestWith("G") + ',' + longestWith(machine) + ')'
                                 : longestWith("G");
    return perUnit(m_hasMachineTimes ? "MAX(" + sumOfStation("E", row) + ',' + longestWith(machine) + ')'
                                     : sumOfStation("E", row),
                   row);
}

Decimal StationSheets::takt() const {
    return m_study.fixedTakt().value_or(m_evaluation.values.cycleTime);
}

Cell StationSheets::taktCell() const {
    return m_study.fixedTakt() ? Cell(takt()) : Cell(Formula{longestTime(), takt()});
}

Sheet StationSheets::stations() const {
    const Decimal cycle = m_evaluation.values.cycleTime;
    const KeyFigures figures = keyFigures(m_evaluation, m_units);
    using enum present::StationColumn;
    std::vector columns{Number, TaskCount, Time, Area, Idle, Load, Takt, Copies, Name, Demands};
    if (!m_study.rebalance)
        std::erase(columns, Name);
    std::vector<int> numbers(m_rows.size());
    std::ranges::transform(m_rows, numbers.begin(), [](const Row& row) { return row.figures.number; });
    const present::Table table =
        present::StationTable(m_line, m_study, *m_chosen.design, m_evaluation, {}).of(columns, numbers);
    Sheet sheet = sheetOf("Stations", table);
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        const std::vector<std::string> formulas = stationFormulas(std::to_string(i + 2));
        for (std::size_t column = 0; column < formulas.size(); ++column)
            sheet.rows[i + 1].cells[column] = liveCell(table.rows[i][column], formulas[column]);
    }
    const auto total = [&](char column, Decimal value) {
        return Formula{"SUM(" + range(column) + ')', value};
    };
    const Values& values = m_evaluation.values;
    const int people = hasCrews(m_study.work) ? values.operators : values.stations + values.extraCopies;
    const Decimal busy = m_study.staff ? values.totalWork : cycle * people - figures.idleTime;
    sheet.rows.push_back({{"Total",
                           total('B', Decimal(m_line.taskCount())),
                           m_hasCopies ? Cell() : Cell(total('C', busy)),
                           total('D', m_line.totalArea()),
                           liveCell(figures.idleTime, idleTime()),
                           liveCell(present::Share{figures.efficiency}, efficiency()),
                           {}},
                          RowStyle::Total});
    if (m_hasCopies)
        sheet.rows.back().cells.insert(sheet.rows.back().cells.end(),
                                       {total('H', Decimal(people)), total('I', busy)});
    sheet.rows.back().cells.resize(table.columns.size());
    return sheet;
}

Chart StationSheets::chartOf(const Sheet& sheet, std::string title) const {
    return {.title = std::move(title),
            .acrossTitle = "Station",
            .upTitle = titled("Time", m_units.time),
            .source = sheet.name,
            .rows = static_cast<int>(m_rows.size())};
}

Chart StationSheets::stationChart() const {
    Chart chart =
        chartOf({.name = "Stations"},
                m_hasCopies && !parallel() ? "Time for each unit at each station" : "Time at each station");
    chart.series = {{2, blue}};
    chart.limitColumn = 6;
    return chart;
}

Sheet StationSheets::productLoads() const {
    const std::vector<Product>& products = m_line.data().products;
    const std::string taktColumn = columnName(m_line.productCount() + 1);
    Sheet sheet{.name = "Product loads", .rows = {{{"Station"}, RowStyle::Header}}};
    Chart chart = chartOf(sheet, "Each product's time at each station");
    for (const Product& product : products) {
        chart.series.push_back({static_cast<int>(chart.series.size()) + 1,
                                productColours[chart.series.size() % productColours.size()]});
        sheet.rows[0].cells.emplace_back(product.name.empty() ? product.id : product.name);
    }
    chart.limitColumn = m_line.productCount() + 1;
    sheet.rows[0].cells.insert(sheet.rows[0].cells.end(), {titled("Takt", m_units.time), "Over takt"});
    for (const Row& each : m_rows) {
        const std::string row = nextRow(sheet);
        std::vector<Cell> cells{Decimal(each.figures.number)};
        std::string over;
        std::string overFormula = "\"\"";
        for (int product = 0; product < m_line.productCount(); ++product) {
            const Decimal time = each.figures.productTimes[product];
            const std::string column = columnName(product + 1);
            cells.push_back(
                parallel() || m_study.staff
                    ? Cell(time)
                    : Cell(
                          Formula{perUnit(sumOfStation(columnName(m_firstProductColumn + product), row), row),
                                  time}));
            overFormula.append("&IF(").append(column + row).append(">").append(taktColumn + row);
            overFormula.append(",\", \"&").append(column).append("$1,\"\")");
            if (time > takt())
                over.append(over.empty() ? "" : ", ")
                    .append(std::get<std::string>(sheet.rows[0].cells[product + 1]));
        }
        cells.insert(cells.end(), {taktCell(), Formula{"MID(" + overFormula + ",3,9999)", over}});
        sheet.rows.push_back({std::move(cells)});
    }
    sheet.charts = {chart};
    return sheet;
}

Sheet StationSheets::workKinds() const {
    const int categoryColumn =
        m_firstProductColumn + m_line.productCount() + loadCount() + (m_hasMachineTimes ? 1 : 0);
    const bool withSplits = std::ranges::any_of(m_line.data().tasks, hasSplit);
    const auto timesOf = [&](Category category) {
        const auto place =
            static_cast<int>(std::ranges::find(allCategories, category) - allCategories.begin());
        if (!withSplits)
            return assigned("E") + ',' + assigned(columnName(categoryColumn)) + ",\"" +
                   std::string(labelOf(category)) + '"';
        const std::string parts = assigned(columnName(categoryColumn + 1 + place));
        return parts + ',' + parts + ",\">0\"";
    };
    Sheet sheet{.name = "Kinds of work", .rows = {{{"Station"}, RowStyle::Header}}};
    Chart chart = chartOf(sheet, "Kinds of work at each station");
    chart.kind = Chart::Kind::StackedColumns;
    const WorkKinds whole = workKindsOf(m_line, m_line.order());
    std::vector<Category> shown;
    for (std::size_t i = 0; i < allCategories.size(); ++i) {
        if (allCategories[i] == Category::Unset && whole.time(Category::Unset) == Decimal())
            continue;
        shown.push_back(allCategories[i]);
        chart.series.push_back({static_cast<int>(shown.size()), categoryColours[i]});
        sheet.rows[0].cells.emplace_back(titled(std::string(labelOf(shown.back())), m_units.time));
    }
    const int count = static_cast<int>(shown.size());
    const auto addRow = [&](Cell label, const WorkKinds& kinds, bool isTotal) {
        const std::string row = nextRow(sheet);
        const std::string ofStation = isTotal ? "" : ',' + assigned("A") + ",$A" + row;
        const std::string sum = "SUM(B" + row + ':' + columnName(count) + row + ')';
        std::vector<Cell> cells{std::move(label)};
        for (const Category category : shown)
            cells.emplace_back(
                Formula{"SUMIFS(" + timesOf(category) + ofStation + ')', kinds.time(category)});
        for (int i = 0; i < count; ++i)
            cells.emplace_back(Formula{quotient(columnName(i + 1) + row, sum), Share{kinds.share(shown[i])}});
        sheet.rows.push_back({std::move(cells), isTotal ? RowStyle::Total : RowStyle::Plain});
    };
    for (const Category category : shown)
        sheet.rows[0].cells.emplace_back(std::string(labelOf(category)));
    for (const Row& each : m_rows)
        addRow(Decimal(each.figures.number), workKindsOf(m_line, each.tasks), false);
    addRow("Line", whole, true);
    sheet.charts = {chart};
    return sheet;
}

} // namespace taktline::io
