#include "ui/stations/StationBars.h"

#include "core/model/MachineTime.h"
#include "core/model/Mix.h"

#include <algorithm>

namespace taktline::ui {

Decimal StationBars::amountOf(TaskIndex task) const {
    if (loadOf(quantity))
        return line->demand(quantity).amounts[task];
    return quantity == Objective::CycleTime ? line->task(task).time : line->task(task).area;
}

bool StationBars::hasCopies() const {
    return std::ranges::any_of(bars, [](const StationBar& bar) { return bar.copies > 1; });
}

bool limitsWholeStation(const Study& study, Objective quantity) {
    return quantity == Objective::CycleTime ? !isTimed(study.work)
                                            : !loadOf(quantity) || !hasCrews(study.work);
}

StationBars stationBars(std::shared_ptr<const CheckedLine> line, const Study& study, const Design& design,
                        Objective quantity, bool byKind) {
    StationBars chart{
        .line = std::move(line), .quantity = quantity, .parallel = isTimed(study.work), .byKind = byKind};
    for (int number = 1; study.rebalance && number <= chart.line->currentStationCount(); ++number)
        chart.bars.push_back({.number = number,
                              .name = chart.line->data().currentLine[number - 1].name,
                              .down = !chart.line->isWorking(number)});
    for (const Station& station : design.stations) {
        while (std::ssize(chart.bars) < station.number)
            chart.bars.push_back({.number = static_cast<int>(chart.bars.size()) + 1});
        StationBar& bar = chart.bars[station.number - 1];
        bar.tasks = station.tasks;
        bar.copies = station.copies;
        for (const TaskIndex task : station.tasks) {
            bar.total += chart.amountOf(task);
            if (study.rebalance && chart.line->currentStation(task) != station.number)
                chart.movedTasks.insert(task);
        }
        if (quantity == Objective::CycleTime) {
            const Decimal work = chart.line->workOf(station.tasks);
            const Decimal machine = machineCycleOf(*chart.line, station.tasks);
            bar.total = sharedAmong(std::max(work, machine), bar.copies);
            bar.waitsForMachine = machine > work;
        }
        chart.highest = std::max(chart.highest, bar.total);
        if (chart.hasProducts()) {
            bar.productTimes = productTimesAt(*chart.line, station, study.work);
            for (Decimal& time : bar.productTimes)
                time = sharedAmong(time, bar.copies);
            chart.highestProduct = std::max(chart.highestProduct, std::ranges::max(bar.productTimes));
        }
    }
    if (!study.minimizes(quantity) && limitsWholeStation(study, quantity))
        chart.limit = study.limits[quantity];
    chart.productTakt = chart.limit.value_or(chart.highest);
    return chart;
}

} // namespace taktline::ui
