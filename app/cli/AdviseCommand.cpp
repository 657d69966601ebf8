#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Interrupt.h"
#include "app/cli/Reports.h"
#include "app/cli/TextTable.h"
#include "core/io/text/Text.h"
#include "core/present/AdviceTable.h"
#include "core/run/Advise.h"

namespace taktline::cli {
namespace {

Members remedyJson(const CheckedLine& line, const Remedy& remedy) {
    Members members{{"kind", stringOf(keyOf(remedy.kind))}};
    switch (remedy.kind) {
    case Remedy::Kind::Shorten:
        members.insert(members.end(),
                       {{"task", stringOf(remedy.tasks.front())}, {"by", remedy.amount.toString()}});
        break;
    case Remedy::Kind::Raise:
        members.insert(members.end(), {{"limit", stringOf(line.metric(remedy.limit).key)},
                                       {"to", remedy.amount.toString()}});
        break;
    case Remedy::Kind::DropRule:
        members.insert(members.end(),
                       {{"rule", stringOf(keyOf(remedy.rule))}, {"tasks", arrayOf(remedy.tasks, stringOf)}});
        break;
    case Remedy::Kind::Unlink:
        members.insert(members.end(),
                       {{"task", stringOf(remedy.tasks.front())}, {"after", stringOf(remedy.tasks.back())}});
        break;
    }
    return members;
}

Json improvedStationsJson(const CheckedLine& line, Study study, const Improvement& piece) {
    Line improved = line.data();
    follow(piece.remedies, improved, study);
    return stationsJson(CheckedLine(std::move(improved)), study, *piece.design);
}

Json adviceJson(const CheckedLine& line, const AdviceReport& report) {
    using Reach = AdviceReport::Reach;
    const Study& study = report.target.study;
    const bool isWithinReach = report.reach == Reach::WithinReach;
    const auto singleJson = [&](const Improvement& single) {
        Members members = remedyJson(line, single.remedies.front());
        members.insert(members.end(), {{"proven", truthOf(single.proven)},
                                       {"stations", improvedStationsJson(line, study, single)}});
        return objectOf(members);
    };
    Members members{{"reachable", report.reach == Reach::Unknown ? "null" : truthOf(isWithinReach)},
                    {"complete", truthOf(report.isComplete())},
                    {"seconds", fixedOf(report.seconds, 3)},
                    {"advice", isWithinReach ? "[]" : arrayOf(report.singles, singleJson, "\n  ")}};
    if (isWithinReach)
        members.emplace_back("stations", stationsJson(line, study, *report.singles.front().design));
    if (report.together)
        members.emplace_back(
            "together",
            objectOf({{"cuts", arrayOf(report.together->remedies,
                                       [&](const Remedy& cut) { return objectOf(remedyJson(line, cut)); })},
                      {"stations", improvedStationsJson(line, study, *report.together)}}));
    return objectOf(members) + '\n';
}

std::string adviceText(const CheckedLine& line, AdviceReport report) {
    const Study& study = report.target.study;
    std::string text = io::printable(present::targetText(line, study, {})) + '\n' +
                       io::printable(present::adviceSummary(line, report, {})) + '\n';
    if (report.reach == AdviceReport::Reach::WithinReach)
        return text + "Use solve to see the designs.\n";
    const std::optional<Improvement> together = std::exchange(report.together, std::nullopt);
    if (!report.singles.empty())
        text += '\n' + tableText(present::adviceTable(line, report, {}));
    if (together) {
        text += "\nAll of these together\n";
        for (const Remedy& cut : together->remedies)
            text.append("  ").append(io::printable(present::remedyText(line, study, cut, {}))) += '\n';
    }
    return text + (report.isComplete() ? "" : "\nA longer --time-limit may find more or smaller changes.\n");
}

AdviceReport adviceWithProgress(const CheckedLine& line, const Request& request,
                                const std::stop_token& stop) {
    ProgressLine progress;
    return advise(line, {request.study}, request.options, stop, [&](const AdviceReport& soFar) {
        progress.show(
            filled("%1 found, %2 open", {std::to_string(soFar.singles.size()), std::to_string(soFar.open)})
                .text);
    });
}

} // namespace

ExitStatus adviseCommand(const Arguments& arguments) {
    const Interrupt interrupt;
    io::LoadedProject loaded = loadSound(arguments);
    const Request request = requestOf(arguments, loaded);
    const CheckedLine line(std::move(loaded.project.line));
    const AdviceReport report = adviceWithProgress(line, request, interrupt.token());
    printResult(arguments.json ? adviceJson(line, report) : adviceText(line, report));
    return ExitStatus::Success;
}

} // namespace taktline::cli
