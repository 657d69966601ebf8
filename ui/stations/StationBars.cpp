#include "ui/stations/StationBars.h"

#include "core/model/Mix.h"

#include <algorithm>

namespace taktline::ui {

Decimal StationBars::amountOf(TaskIndex task) const {
    return quantity == BarQuantity::Time ? line->task(task).time : line->task(task).area;
}

const std::string& StationBars::unit() const {
    return quantity == BarQuantity::Time ? line->data().units.time : line->data().units.area;
}

StationBars stationBars(std::shared_ptr<const CheckedLine> line, const Study& study, const Design& design,
                        BarQuantity quantity, bool byKind) {
    StationBars chart{.line = std::move(line),
                      .quantity = quantity,
                      .parallel = study.work == Work::Parallel,
                      .byKind = byKind};
    for (int number = 1; study.rebalance && number <= chart.line->currentStationCount(); ++number)
        chart.bars.push_back({.number = number,
                              .name = chart.line->data().currentLine[number - 1].name,
                              .down = !chart.line->isWorking(number)});
    for (const Station& station : design.stations) {
        while (std::ssize(chart.bars) < station.number)
            chart.bars.push_back({.number = static_cast<int>(chart.bars.size()) + 1});
        StationBar& bar = chart.bars[station.number - 1];
        bar.tasks = station.tasks;
        for (const TaskIndex task : station.tasks) {
            bar.total += chart.amountOf(task);
            if (study.rebalance && chart.line->currentStation(task) != station.number)
                chart.movedTasks.insert(task);
        }
        if (quantity == BarQuantity::Time)
            bar.total = chart.line->workOf(station.tasks);
        chart.highest = std::max(chart.highest, bar.total);
        if (chart.hasProducts()) {
            bar.productTimes = productTimesOf(*chart.line, station.tasks, study.work);
            chart.highestProduct = std::max(chart.highestProduct, std::ranges::max(bar.productTimes));
        }
    }
    const Objective objective = quantity == BarQuantity::Time ? Objective::CycleTime : Objective::Area;
    if (!study.minimizes(objective) && !(chart.parallel && quantity == BarQuantity::Time))
        chart.limit = study.limits[objective];
    chart.productTakt = chart.limit.value_or(chart.highest);
    return chart;
}

} // namespace taktline::ui
