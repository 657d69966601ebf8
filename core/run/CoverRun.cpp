#include "core/run/CoverRun.h"

#include "core/edit/InstalledEquipment.h"
#include "core/edit/NamedDesigns.h"
#include "core/edit/StaffEdits.h"
#include "core/model/Staff.h"
#include "core/model/Staffing.h"
#include "core/run/Solve.h"

namespace taktline {
namespace {

BestCycle bestCycleOf(const Result& result) {
    if (result.front.empty())
        return {std::nullopt, result.status == Status::Infeasible};
    return {result.front.front().values.cycleTime, result.front.front().proven};
}

CoverReport soleTasksOf(const CheckedLine& line) {
    CoverReport report;
    for (const PersonIndex person : presentPeople(line))
        report.absences.push_back({person});
    for (const TaskIndex task : line.order()) {
        std::vector<PersonIndex> able = whoCanDo(line, task);
        std::erase_if(able, [&](PersonIndex person) { return line.person(person).absent; });
        if (able.size() == 1)
            std::ranges::find(report.absences, able.front(), &CoverReport::Absence::person)
                ->soleTasks.push_back(task);
    }
    return report;
}

} // namespace

CoverReport workOutCover(const CheckedLine& line, const Study& study, RunOptions options,
                         const std::stop_token& stop,
                         const std::function<void(const CoverReport&)>& progress) {
    // All else is measured against the first search, so it gets that many shares of the time.
    constexpr int firstShares = 3;
    const Study asked = readyToRun(line, mostOutputWithStaff(study));
    CoverReport report = soleTasksOf(line);
    const auto tell = [&] {
        if (progress)
            progress(report);
    };
    tell();
    const auto share = options.timeLimit / (firstShares + report.absences.size());
    options.timeLimit = firstShares * share;
    const Result full = solve(line, asked, options, stop);
    report.withAll = bestCycleOf(full);
    tell();
    if (full.front.empty())
        return report;

    Line reduced = line.data();
    // The searches start from the current line.
    if (!asked.rebalance)
        reduced.currentLine = asCurrentLine(reduced, namedDesign(line, asked, *full.front.front().design));
    const std::vector<int> places = placeOfEachPerson(line, *full.front.front().design);
    const BestCycle first = *report.withAll;
    options.timeLimit = share;
    for (CoverReport::Absence& absence : report.absences) {
        if (stop.stop_requested())
            break;
        reduced.staff[absence.person].absent = true;
        const BestCycle best = places[absence.person] == 0
                                   ? first
                                   : bestCycleOf(solve(CheckedLine(reduced), asked, options, stop));
        reduced.staff[absence.person].absent = false;
        if (stop.stop_requested() && !best.proven)
            break;
        absence.without = best;
        // What can be done without somebody can be done with them.
        if (best.time && best.time < report.withAll->time)
            report.withAll->time = best.time;
        tell();
    }
    return report;
}

} // namespace taktline
