#include "core/present/AdviceTable.h"

#include "core/model/KeyFigures.h"
#include "core/present/Figures.h"
#include "core/present/Question.h"

#include <algorithm>

namespace taktline::present {
namespace {

std::string limitText(const CheckedLine& line, Objective objective, Decimal limit, const Language& language) {
    return objective == Objective::Imbalance ? language.percent({limit.toDouble(), 2})
                                             : language.text(limit, line.metrics().unit(objective));
}

std::string ruleText(RuleKind rule, const std::string& tasks, const Language& language) {
    switch (rule) {
    case RuleKind::Apart:
        return language.tr("Drop the rule that keeps %1 apart", {tasks});
    case RuleKind::Together:
        return language.tr("Drop the rule that keeps %1 together", {tasks});
    default:
        return language.tr("Let %1 go to any station", {tasks});
    }
}

std::string changeText(const CheckedLine& line, const Study& study, const Improvement& piece,
                       const Language& language) {
    if (piece.remedies.empty())
        return language.tr("Balance the line anew, and change nothing else");
    if (piece.remedies.size() == 1)
        return remedyText(line, study, piece.remedies.front(), language);
    std::vector<std::string> cuts;
    for (const Remedy& cut : piece.remedies)
        cuts.push_back(language.tr("%1 by %2", {language.task(line.task(*line.indexOf(cut.tasks.front()))),
                                                language.text(cut.amount, line.data().units.time)}));
    return language.tr("Shorten all of these: %1", {language.list(cuts)});
}

std::string proofText(const Improvement& piece, const Language& language) {
    if (piece.remedies.size() != 1 || piece.remedies.front().kind == Remedy::Kind::DropRule ||
        piece.remedies.front().kind == Remedy::Kind::Unlink)
        return language.tr("Suffices");
    return language.tr(piece.proven ? "Proven least" : "Less may do");
}

std::string foundText(const AdviceReport& report, const Language& language) {
    if (report.singles.empty())
        return language.tr(report.isComplete() ? "No single change is enough."
                                               : "No single change has been found that is enough.");
    if (report.singles.size() == 1)
        return language.tr("One change is enough alone.");
    return language.tr("Each of these %1 changes is enough alone. The least comes first.",
                       {std::to_string(report.singles.size())});
}

} // namespace

std::string remedyText(const CheckedLine& line, const Study& study, const Remedy& remedy,
                       const Language& language) {
    std::vector<std::string> names;
    for (const TaskId& id : remedy.tasks)
        names.push_back(language.task(line.task(*line.indexOf(id))));
    switch (remedy.kind) {
    case Remedy::Kind::Shorten: {
        const Decimal time = line.task(*line.indexOf(remedy.tasks.front())).time;
        const std::string& unit = line.data().units.time;
        return language.tr(remedy.amount == time ? "Take all %2 of task %1 off the line"
                                                 : "Shorten task %1 by %2, from %3 to %4",
                           {names.front(), language.text(remedy.amount, unit), language.text(time, unit),
                            language.text(time - remedy.amount, unit)});
    }
    case Remedy::Kind::Raise:
        return language.tr(remedy.limit == Objective::CycleTime ? "Raise the takt from %2 to %3"
                                                                : "Raise the limit on %1 from %2 to %3",
                           {language.say(line.metric(remedy.limit), &Metric::Words::inSentence),
                            limitText(line, remedy.limit, *study.limits[remedy.limit], language),
                            limitText(line, remedy.limit, remedy.amount, language)});
    case Remedy::Kind::DropRule:
        return ruleText(remedy.rule, language.list(names), language);
    default:
        return language.tr("Free the link from %2 to %1", {names.front(), names.back()});
    }
}

std::string targetText(const CheckedLine& line, const Study& study, const Language& language) {
    const std::vector<std::string> limits = limitPhrases(study, line.metrics(), language);
    return limits.empty() ? language.tr("The target is any design that keeps the rules.")
                          : language.tr("The target is a design with %1.", {language.list(limits)});
}

std::string adviceSummary(const CheckedLine& line, const AdviceReport& report, const Language& language) {
    if (report.reach == AdviceReport::Reach::WithinReach)
        return language.tr("It is within reach as the line is.");
    std::string text = language.tr(report.reach == AdviceReport::Reach::OutOfReach
                                       ? "It is proven out of reach as the line is."
                                       : "No such design has been found, and none is ruled out.") +
                       ' ' + foundText(report, language);
    if (report.together)
        text +=
            ' ' + language.tr(report.isComplete() ? "No one cut will do, but %1 cuts together will."
                                                  : "No one cut is known to do, but %1 cuts together will.",
                              {std::to_string(report.together->remedies.size())});
    if (report.open > 0)
        text += ' ' + language.tr("Of %1 changes to try, %2 are settled.",
                                  {std::to_string(report.tried), std::to_string(report.tried - report.open)});
    if (line.productCount() > 0 && (report.together || !cutsOf(report).empty()))
        text +=
            ' ' + language.tr("A cut is of the weighted time, and each product's time falls in proportion.");
    return text;
}

std::vector<Improvement> piecesOf(const AdviceReport& report) {
    std::vector<Improvement> pieces = report.singles;
    if (report.together)
        pieces.push_back(*report.together);
    return pieces;
}

Table adviceTable(const CheckedLine& line, const AdviceReport& report, const Language& language) {
    const Study& study = report.target.study;
    std::vector shown{Objective::Stations, Objective::CycleTime};
    if (countsPeople(study))
        shown.push_back(operatorsObjective);
    if (study.rebalance)
        shown.push_back(Objective::Moves);
    Table table{{{language.tr("Change")}}};
    for (const Objective objective : shown)
        table.columns.push_back(
            {language.heading(language.name(line.metric(objective)), line.metrics().unit(objective)), true});
    table.columns.push_back({language.tr("Proof")});
    for (const Improvement& piece : piecesOf(report)) {
        std::vector<Value>& row = table.rows.emplace_back();
        row.emplace_back(changeText(line, study, piece, language));
        for (const Objective objective : shown)
            row.push_back(valueOf(piece.values, objective));
        row.emplace_back(proofText(piece, language));
    }
    return table;
}

} // namespace taktline::present
