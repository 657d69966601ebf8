#include "core/io/table/Plausibility.h"

#include "core/io/table/TimeEvidence.h"
#include "core/io/text/Text.h"
#include "core/model/KeyFigures.h"
#include "core/model/Wording.h"

#include <algorithm>

namespace taktline::io {

void checkTimes(const Line& line, const Layout& layout, const Findings& findings) {
    if (line.tasks.size() < 4)
        return;
    std::vector<Decimal> times(line.tasks.size());
    std::ranges::transform(line.tasks, times.begin(), &Task::time);
    const bool rise =
        times.size() >= 8 && std::ranges::adjacent_find(times, std::greater_equal()) == times.end();
    std::ranges::sort(times);
    const Decimal median = times[times.size() / 2];
    const Spot spot{layout.header.row, layout.timeColumns().back()};
    const auto text = [&](Decimal time) { return withUnit(time, line.units.time); };
    if (times.front() == times.back())
        findings.warn(spot, worded("Every task takes %1. Check that this column holds the tasks' times, and "
                                   "not the takt or the length of a shift.",
                                   {text(median)}));
    else if (median.toDouble() * secondsPerUnit(line.units.time).value_or(0) >= shiftSeconds)
        findings.warn(
            spot,
            worded(
                "Half of the tasks take %1 or more, which is about a shift. Check the column and its unit.",
                {text(median)}));
    else if (rise)
        findings.warn(spot, "The times rise from each row to the next. If they are readings of a clock that "
                            "runs on, give each task's own time.");
    else if (const Decimal second = times[times.size() - 2];
             second > Decimal() && times.back().toDouble() > 20 * second.toDouble())
        findings.warn(
            spot,
            worded("Task %1 takes %2, and no other more than %3. Check its unit, and that it is a task.",
                   {printable(std::ranges::max(line.tasks, {}, &Task::time).id), text(times.back()),
                    text(second)}));
}

void checkHiddenCells(const GridSheet& source, const Layout& layout, const TaskRows& rows,
                      const Findings& findings) {
    const std::set<Spot> doubtful(source.doubtfulFormulas.begin(), source.doubtfulFormulas.end());
    const std::vector<int> times = layout.timeColumns();
    std::vector<int> hiddenRows;
    for (const GridRow* row : rows.tasks) {
        if (row->hidden)
            hiddenRows.push_back(row->number);
        for (int column = 0; !doubtful.empty() && column < layout.header.width(); ++column) {
            const Spot spot{row->number, column};
            if (layout.roles[column] == Role::Unused || layout.roles[column] == Role::Detail ||
                !doubtful.contains(findings.originOf(spot)))
                continue;
            if (times.size() == 1 && column == times[0])
                findings.error(
                    spot, "The time is a formula that stores nothing, and may never have been worked out. "
                          "Let a spreadsheet program work it out and save again, or type the time.");
            else
                findings.warn(spot,
                              "This formula stores nothing, and may never have been worked out. If it should "
                              "give something, let a spreadsheet program work it out and save again.");
        }
    }
    if (const std::vector<RowRange> runs = runsOf(hiddenRows); !runs.empty())
        findings.warn(
            {hiddenRows.front()},
            worded(findings.originOf({1}).row == 0
                       ? "These columns are hidden in the sheet, and are read as tasks all the same: %1."
                       : "These rows are hidden in the sheet, and are read as tasks all the same: %1.",
                   {findings.rowsText(runs)}),
            worded("Use --skip-rows %1 to leave them out.", {findings.rowsText(runs)}),
            {rowsAnswer("Leave the hidden tasks out", runs, false)});
    for (int column = 0; column < layout.header.width(); ++column)
        if (layout.roles[column] != Role::Unused && layout.roles[column] != Role::Detail &&
            source.isColumnHidden(findings.originOf({0, column}).column))
            findings.warn({layout.header.row, column},
                          worded("The column %1 is hidden in the sheet, and is read all the same.",
                                 {layout.title(column)}));
}

} // namespace taktline::io
