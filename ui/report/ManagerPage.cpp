#include "ui/report/ManagerPage.h"

#include "core/present/Briefing.h"
#include "core/present/Figures.h"
#include "core/present/Lanes.h"
#include "ui/common/Text.h"
#include "ui/common/WindowLanguage.h"
#include "ui/common/Words.h"
#include "ui/prefer/ChoiceWords.h"

namespace taktline::ui {
namespace {

class ManagerPage {
    Q_DECLARE_TR_FUNCTIONS(ManagerPage)

public:
    static void writeQuestion(Pages& pages, const DesignFigures& figures) {
        const CheckedLine& line = figures.line;
        pages.text(figures.subject.title, Pages::Style::Title);
        pages.text(tr("%L1 tasks, %2 of work. %3")
                       .arg(line.taskCount())
                       .arg(withUnit(numberText(line.totalTime()), qString(line.data().units.time)),
                            Words::question(figures.study, line.metrics())),
                   Pages::Style::Muted);
        for (const std::string& note : present::notesOnIgnored(line.data(), figures.study, windowLanguage()))
            pages.text(qString(note));
        if (figures.subject.outOfDate)
            pages.text(tr("Out of date: the line or the question has changed since this was solved."));
    }

    static void writeFigures(Pages& pages, const DesignFigures& figures, const Judgement& judgement) {
        const present::Language& language = windowLanguage();
        const Metrics& metrics = figures.line.metrics();
        QList<std::pair<QString, QString>> strip;
        if (figures.line.currentStationCount() > 0) {
            pages.text(tr("Today against the proposal"), Pages::Style::Heading);
            pages.table(
                textTable(present::besideToday(figures.line, figures.study, figures.evaluation, language)));
            if (const QString notes =
                    paragraphOf(present::notesOnToday(figures.line, figures.study, language));
                !notes.isEmpty())
                pages.text(notes, Pages::Style::Muted);
        } else {
            pages.text(tr("The proposal"), Pages::Style::Heading);
            for (const present::Figure& figure :
                 present::figuresOf(figures.line, figures.study, figures.evaluation, language))
                strip.append({qString(figure.name), qString(language.text(figure.value, figure.unit))});
        }
        if (!judgement.costs.empty()) {
            const DesignCost& cost = judgement.costs[figures.subject.answer.chosenIndex().value()];
            strip.append({tr("Cost a year"), ChoiceWords::yearlyCost(cost.yearly, metrics)});
            if (cost.perUnit)
                strip.append({tr("Cost a unit"), ChoiceWords::unitCost(*cost.perUnit, metrics)});
        }
        if (!strip.isEmpty())
            pages.figures(strip);
        if (figures.study.work == Work::Parallel)
            pages.text(
                tr("Station efficiency counts the time until a station's last task ends, and no people."),
                Pages::Style::Muted);
    }
};

} // namespace

void writeManagerPage(Pages& pages, const DesignFigures& figures, const Judgement& judgement) {
    constexpr double lowestChart = 170;
    constexpr double highestChart = 360;
    ManagerPage::writeQuestion(pages, figures);
    for (const present::BriefingPoint& point : present::briefingOf(figures.line, figures.study, figures.point,
                                                                   figures.evaluation, windowLanguage()))
        pages.point(qString(point.topic), qString(point.text));
    ManagerPage::writeFigures(pages, figures, judgement);
    figures.writeStationChart(pages, Objective::CycleTime, false,
                              std::clamp(pages.roomLeft(), lowestChart, highestChart));
}

} // namespace taktline::ui
