#include "ui/stations/StationBars.h"

#include "core/model/MachineTime.h"
#include "core/model/Mix.h"
#include "core/model/Staff.h"
#include "core/model/Staffing.h"

#include <algorithm>
#include <utility>

namespace taktline::ui {
namespace {

void showStaff(const StationBars& chart, const Station& station, StationBar& bar) {
    for (const PersonIndex person : station.staff)
        bar.people.push_back(nameOf(chart.line->person(person)));
    StationFigures figures{.work = chart.line->workOf(station.tasks),
                           .productTimes = bar.productTimes,
                           .copies = station.copies};
    measureStaff(*chart.line, station, station.tasks, figures);
    if (chart.quantity != Objective::CycleTime || figures.ownWork.empty())
        return;
    bar.total = figures.time;
    bar.waitsForMachine = figures.machineWait > Decimal();
    bar.productTimes = figures.productTimes;
}

} // namespace

Decimal StationBars::amountOf(TaskIndex task) const {
    if (loadOf(quantity))
        return line->demand(quantity).amounts[task];
    if (quantity != Objective::CycleTime)
        return line->task(task).area;
    return ownTimes.empty() ? line->task(task).time : ownTimes[task];
}

bool StationBars::hasCopies() const {
    return std::ranges::any_of(bars, [](const StationBar& bar) { return bar.copies > 1; });
}

bool StationBars::hasPeople() const {
    return std::ranges::any_of(bars, [](const StationBar& bar) { return !bar.people.empty(); });
}

void StationBars::leaveOutPeople() {
    for (StationBar& bar : bars) {
        if (std::exchange(bar.people, {}).empty())
            continue;
        double own = 0;
        for (const TaskIndex task : bar.tasks)
            own += ownTimes[task].toDouble();
        const double stretch = own / std::max(1e-6, line->workOf(bar.tasks).toDouble());
        for (const TaskIndex task : bar.tasks)
            ownTimes[task] =
                Decimal::fromDouble(line->task(task).time.toDouble() * stretch).value_or(Decimal());
    }
}

bool limitsWholeStation(const Study& study, Objective quantity) {
    return quantity == Objective::CycleTime ? !isTimed(study.work)
                                            : !loadOf(quantity) || !hasCrews(study.work);
}

StationBars stationBars(std::shared_ptr<const CheckedLine> line, const Study& study, const Design& design,
                        Objective quantity, bool byKind) {
    StationBars chart{
        .line = std::move(line), .quantity = quantity, .parallel = isTimed(study.work), .byKind = byKind};
    for (const Task& task : chart.line->data().tasks)
        if (task.id.size() > chart.longestId.size())
            chart.longestId = task.id;
    if (study.staff)
        chart.ownTimes = workedTimes(*chart.line, design);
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
        if (chart.hasProducts()) {
            bar.productTimes = productTimesAt(*chart.line, station, study.work);
            for (Decimal& time : bar.productTimes)
                time = sharedAmong(time, bar.copies);
        }
        if (study.staff)
            showStaff(chart, station, bar);
        chart.highest = std::max(chart.highest, bar.total);
        if (chart.hasProducts())
            chart.highestProduct = std::max(chart.highestProduct, std::ranges::max(bar.productTimes));
    }
    if (!study.minimizes(quantity) && limitsWholeStation(study, quantity))
        chart.limit = study.limits[quantity];
    chart.productTakt = chart.limit.value_or(chart.highest);
    return chart;
}

} // namespace taktline::ui
