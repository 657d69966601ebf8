#pragma once

#include "core/model/Design.h"
#include "core/model/Study.h"

#include <memory>
#include <set>

namespace taktline::ui {

struct StationBar {
    int number = 1;
    /// From the bottom up, in working order.
    std::vector<TaskIndex> tasks;
    /// Of times, that for each unit.
    Decimal total;
    /// Shown in place of the number where all names fit.
    std::string name;
    /// It exceeds a limit, or holds tasks though it may not be used.
    bool faulty = false;
    bool down = false;
    /// Each single product's time. Empty unless the chart shows those.
    std::vector<Decimal> productTimes;
    int copies = 1;
    /// The total is then more than the tasks take.
    bool waitsForMachine = false;
    /// With staff, who stands there.
    std::vector<std::string> people;
};

/// What a station chart shows, whatever it is drawn on.
struct StationBars {
    /// Null for an empty chart.
    std::shared_ptr<const CheckedLine> line;
    /// What the height of a bar stands for: time, floor space or a load.
    Objective quantity = Objective::CycleTime;
    /// One for each station up to the last, empty ones too.
    std::vector<StationBar> bars;
    Decimal highest;
    /// The takt or the most allowed, where the study fixes one.
    std::optional<Decimal> limit;
    /// The axis reaches at least this far.
    Decimal leastTop;
    /// The tasks that break a rule.
    std::set<TaskIndex> faultyTasks;
    /// Tasks overlap, so a bar of times is the work of several teams and may rightly exceed the takt.
    bool parallel = false;
    Decimal highestProduct;
    /// A product that takes longer is flagged.
    Decimal productTakt;
    /// Tasks are coloured by their kind of work.
    bool byKind = false;
    /// When rebalancing, the tasks that stand elsewhere than today.
    std::set<TaskIndex> movedTasks;
    /// With staff, each task's time in the hands that it is in; otherwise empty.
    std::vector<Decimal> ownTimes;
    /// Of the whole line, by its letters.
    TaskId longestId;

    bool hasProducts() const {
        return line && line->productCount() > 0 && quantity == Objective::CycleTime && !parallel;
    }
    /// Where the dashed line stands.
    Decimal takt() const { return limit.value_or(highest); }
    bool isPinned(TaskIndex task) const { return line->window(task).first == line->window(task).last; }
    Decimal amountOf(TaskIndex task) const;
    /// Copies share the units, and so divide a time, but neither floor space nor a load.
    int divisorOf(const StationBar& bar) const { return quantity == Objective::CycleTime ? bar.copies : 1; }
    bool hasCopies() const;
    bool hasPeople() const;
    /// The same totals, shared among the tasks as their standard times are, and no names.
    void leaveOutPeople();
    std::string unit() const { return line->metrics().unit(quantity); }
};

/// False where a bar, the sum over a station's tasks, may rightly exceed the study's limit.
bool limitsWholeStation(const Study& study, Objective quantity);

StationBars stationBars(std::shared_ptr<const CheckedLine> line, const Study& study, const Design& design,
                        Objective quantity, bool byKind = false);

} // namespace taktline::ui
