#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Interrupt.h"
#include "app/cli/Json.h"
#include "app/cli/Request.h"
#include "app/cli/TextTable.h"
#include "core/io/text/Text.h"
#include "core/model/Statement.h"
#include "core/present/StaffTables.h"
#include "core/run/CoverRun.h"

namespace taktline::cli {
namespace {

Members bestCycleJson(const std::optional<BestCycle>& best) {
    return {{"cycle_time", best && best->time ? best->time->toString() : "null"},
            {"proven", truthOf(best && best->proven)}};
}

std::string coverJson(const CheckedLine& line, const CoverReport& report) {
    const auto absenceJson = [&](const CoverReport::Absence& absence) {
        Members members = bestCycleJson(absence.without);
        members.emplace(members.begin(), "person", stringOf(line.person(absence.person).id));
        members.emplace_back("sole_tasks", arrayOf(absence.soleTasks, [&](TaskIndex task) {
                                 return stringOf(line.task(task).id);
                             }));
        return objectOf(members);
    };
    Members members = bestCycleJson(report.withAll);
    members.emplace_back("absences", arrayOf(report.absences, absenceJson, "\n  "));
    return objectOf(members) + '\n';
}

CoverReport coverWithProgress(const CheckedLine& line, const Request& request, const std::stop_token& stop) {
    ProgressLine progress;
    return workOutCover(line, request.study, request.options, stop, [&](const CoverReport& soFar) {
        const auto done =
            std::ranges::count_if(soFar.absences, [](const auto& each) { return each.without.has_value(); });
        progress.show(
            filled("%1 of %2 people", {std::to_string(done), std::to_string(soFar.absences.size())}).text);
    });
}

} // namespace

ExitStatus coverCommand(const Arguments& arguments) {
    const Interrupt interrupt;
    io::LoadedProject loaded = loadSound(arguments);
    const Request request = requestOf(arguments, loaded);
    const CheckedLine line(std::move(loaded.project.line));
    const CoverReport report = coverWithProgress(line, request, interrupt.token());
    printResult(arguments.json ? coverJson(line, report)
                               : io::printable(present::coverSummary(line, report, {})) + "\n\n" +
                                     tableText(present::coverTable(line, report, {})));
    return report.withAll && report.withAll->time ? ExitStatus::Success : ExitStatus::NoDesign;
}

} // namespace taktline::cli
