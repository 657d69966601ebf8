#include "core/present/StationTable.h"

#include "core/model/KeyFigures.h"
#include "core/model/MachineTime.h"
#include "core/model/Wording.h"
#include "core/present/Lanes.h"

#include <numeric>

namespace taktline::present {
namespace {

/// Of any one of the station's operators.
Score highestScore(const Demand& demand, const Station& station) {
    Score highest = station.crew.empty() ? demand.scoreOf(station.tasks) : 0;
    for (const std::vector<TaskIndex>& own : station.crew)
        highest = std::max(highest, demand.scoreOf(own));
    return highest;
}

} // namespace

bool showsCopies(const CheckedLine& line, const Study& study, const Evaluation& evaluation) {
    return study.maxCopies > 1 || study.staff || evaluation.values.extraCopies > 0 ||
           (hasMachineTimes(line.data()) && !isTimed(study.work));
}

StationTable::StationTable(const CheckedLine& line, const Study& study, const Design& design,
                           const Evaluation& evaluation, const Language& language)
    : m_line(line), m_study(study), m_design(design), m_evaluation(evaluation), m_language(language) {}

Table StationTable::of(std::span<const StationColumn> columns, std::span<const int> stations) const {
    Table table;
    const StationFigures idle{.productTimes = std::vector<Decimal>(m_line.productCount())};
    for (const StationColumn column : columns)
        for (Entry& entry : entriesOf(column, {}, idle))
            table.columns.push_back(std::move(entry.column));
    table.wideColumn = static_cast<int>(table.columns.size()) - 1;
    for (const int number : stations) {
        const auto found = std::ranges::find(m_design.stations, number, &Station::number);
        const bool exists = found != m_design.stations.end();
        const Station station = exists ? *found : Station{number};
        std::vector<Value>& row = table.rows.emplace_back();
        for (const StationColumn column : columns)
            for (Entry& entry :
                 entriesOf(column, station,
                           exists ? m_evaluation.stations[found - m_design.stations.begin()] : idle))
                row.push_back(std::move(entry.value));
    }
    return table;
}

std::vector<StationTable::Entry> StationTable::entriesOf(StationColumn column, const Station& station,
                                                         const StationFigures& figures) const {
    const Line& data = m_line.data();
    const Decimal cycle = m_evaluation.values.cycleTime;
    std::vector<Entry> entries;
    const auto number = [&](const std::string& title, const std::string& unit, Value value) {
        entries.push_back({{m_language.heading(title, unit), true}, std::move(value)});
    };
    const auto words = [&](const char* title, std::string text) {
        entries.push_back({{m_language.tr(title)}, std::move(text)});
    };
    switch (column) {
    case StationColumn::Number:
        number(m_language.tr("Station"), {}, Decimal(station.number));
        break;
    case StationColumn::Name:
        words("Name",
              m_study.rebalance && station.number >= 1 && station.number <= m_line.currentStationCount()
                  ? data.currentLine[station.number - 1].name
                  : "");
        break;
    case StationColumn::TaskCount:
        number(m_language.tr("Tasks"), {}, Decimal(std::ssize(station.tasks)));
        break;
    case StationColumn::Time:
        number(m_language.tr(showsCopies(m_line, m_study, m_evaluation) ? "Time a unit" : "Time"),
               data.units.time, figures.time);
        break;
    case StationColumn::Copies:
        if (hasCrews(m_study.work)) {
            number(m_language.tr("Operators"), {}, Decimal(std::ssize(figures.crewWork)));
            number(m_language.tr("Work"), data.units.time,
                   std::accumulate(figures.crewWork.begin(), figures.crewWork.end(), Decimal()));
        } else if (showsCopies(m_line, m_study, m_evaluation)) {
            number(m_language.tr(m_study.staff ? "People" : "Copies"), {}, Decimal(figures.copies));
            number(m_language.tr(m_study.staff ? "Standard work" : "Work"), data.units.time, figures.work);
        }
        break;
    case StationColumn::Area:
        number(m_language.name(metricOf(Objective::Area)), data.units.area, figures.area);
        break;
    case StationColumn::Idle:
        number(m_language.tr("Idle"), data.units.time, cycle - figures.time);
        break;
    case StationColumn::Load:
        number(m_language.tr("Load"), {},
               Share{cycle > Decimal() ? figures.time.toDouble() / cycle.toDouble() : 0});
        break;
    case StationColumn::Takt:
        number(m_language.tr("Takt"), data.units.time, m_study.fixedTakt().value_or(cycle));
        break;
    case StationColumn::Demands:
        for (const Objective objective : m_line.demandObjectives())
            if (isWorthShowing(m_line, m_study, objective))
                number(m_language.name(m_line.metric(objective)), m_line.metrics().unit(objective),
                       valueOfScore(objective, highestScore(m_line.demand(objective), station)));
        break;
    case StationColumn::Products:
        for (int product = 0; product < m_line.productCount(); ++product)
            number(data.products[product].id, {}, figures.productTimes[product]);
        break;
    case StationColumn::ToBuy:
        words("To buy", purchasesText(figures));
        break;
    case StationColumn::Tasks:
    case StationColumn::TimedTasks:
        const bool timed = column == StationColumn::TimedTasks && isTimed(m_study.work);
        words(timed ? "Tasks @ start" : "Tasks", tasksText(station, timed));
    }
    return entries;
}

std::string StationTable::tasksText(const Station& station, bool timed) const {
    const auto textOf = [&](const std::vector<int>& places) {
        std::string text;
        for (const int place : places) {
            text.append(text.empty() ? "" : ", ").append(m_line.task(station.tasks[place]).id);
            if (timed)
                text.append(" @ ").append(m_language.number(station.starts[place]));
        }
        return text;
    };
    if (laneHeading(m_study, m_language).empty()) {
        std::vector<int> all(station.tasks.size());
        std::iota(all.begin(), all.end(), 0);
        return textOf(all);
    }
    std::string text;
    for (const Lane& lane : lanesOf(m_line, m_study, station, m_language))
        if (!lane.places.empty())
            text.append(text.empty() ? "" : "; ")
                .append(m_language.tr("%1: %2", {lane.name, textOf(lane.places)}));
    return text;
}

std::string StationTable::purchasesText(const StationFigures& figures) const {
    std::string text;
    for (const UnitIndex index : figures.unitsToBuy) {
        const EquipmentUnit& unit = m_line.units()[index];
        const Equipment& kind = m_line.data().equipment[unit.equipment];
        if (unit.cost > Decimal())
            text.append(text.empty() ? "" : ", ").append(m_language.heading(nameOf(kind), unit.position));
    }
    return text;
}

} // namespace taktline::present
