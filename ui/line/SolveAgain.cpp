#include "ui/line/SolveAgain.h"

#include "core/edit/NamedDesigns.h"
#include "core/edit/Pins.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"
#include "ui/front/Verdict.h"
#include "ui/line/Command.h"
#include "ui/line/Workbench.h"

namespace taktline::ui {
namespace {

/// Among the points whose number of stations is closest to the design's, the nearest in its values.
FrontPoint nearestPoint(SolvedStudy answer, const Workpiece& origin) {
    const bool finished = origin.waiting.empty();
    const int stations = finished ? origin.evaluation.values.stations : origin.stationCount();
    const auto gap = [&](const FrontPoint& point) { return std::abs(point.values.stations - stations); };
    const int least = gap(*std::ranges::min_element(answer.result.front, {}, gap));
    std::erase_if(answer.result.front, [&](const FrontPoint& point) { return gap(point) > least; });
    answer.wanted = finished ? std::optional(origin.evaluation.values) : std::nullopt;
    return *answer.chosen();
}

QString questionOf(const SolvedStudy& answer) {
    const Line& line = answer.line->data();
    const auto pins = std::ranges::count_if(line.rules.stations, isPin);
    return Words::question(answer.study, line) + u' ' +
           (pins == 0   ? SolveAgain::tr("No task is pinned.")
            : pins == 1 ? SolveAgain::tr("Keep 1 pin.")
                        : SolveAgain::tr("Keep %L1 pins.").arg(pins));
}

} // namespace

SolveAgain::SolveAgain(Workbench& bench, QObject* parent)
    : QObject(parent), m_bench(bench), m_action(makeCommand(this, "solveAgain", {}, &SolveAgain::trigger)) {
    connect(&bench.document(), &Document::wasReset, this, [this] {
        m_answer = nullptr;
        m_origin = nullptr;
    });
    connect(&bench.document(), &Document::solvingChanged, this, &SolveAgain::finish);
    connect(&bench, &Workbench::changed, this, [this] {
        if (!m_answer)
            setReport({});
    });
}

void SolveAgain::refresh(bool active) {
    m_action->setEnabled(active);
    m_action->setText(m_bench.document().isSolving() ? tr("&Stop solving") : tr("&Solve around pins"));
}

void SolveAgain::trigger() {
    Document& document = m_bench.document();
    if (document.isSolving()) {
        document.stop();
        return;
    }
    document.solve();
    if (!document.isSolving())
        return;
    m_answer = document.answer();
    m_origin = m_bench.piece();
    m_slot = m_bench.slot();
    setReport(tr("Solving: %1").arg(questionOf(*m_answer)));
}

void SolveAgain::finish() {
    if (!m_answer || m_bench.document().isSolving())
        return;
    const std::shared_ptr<const SolvedStudy> answer = std::exchange(m_answer, nullptr);
    if (answer->result.front.empty()) {
        const Verdict verdict(*answer);
        setReport(tr("%1. %2 The design is unchanged. The question was: %3")
                      .arg(verdict.headline, verdict.details, questionOf(*answer)));
    } else {
        adopt(*answer);
    }
    m_origin = nullptr;
}

void SolveAgain::adopt(const SolvedStudy& answer) {
    const FrontPoint point = nearestPoint(answer, *m_origin);
    const NamedDesign& origin = m_origin->named;
    NamedDesign solved = origin;
    solved.work = answer.study.work;
    solved.shape = answer.study.shape;
    solved.crewSize = answer.study.crewSize;
    solved.staff = answer.study.staff;
    solved.rebalance = answer.study.rebalance;
    const std::vector<NamedDesign>& designs = m_bench.document().project().designs;
    const bool inPlace = m_slot && *m_slot < std::ssize(designs) && designs[*m_slot] == solved;
    solved.stations = namedDesign(*answer.line, answer.study, *point.design).stations;
    for (std::size_t i = 0; i < std::min(solved.stations.size(), origin.stations.size()); ++i)
        if (!origin.stations[i].name.empty())
            solved.stations[i].name = origin.stations[i].name;

    if (inPlace) {
        m_bench.document().edit(tr("solving around pins"),
                                [&](Project& project) { project.designs[*m_slot] = solved; });
        m_bench.choose(m_slot);
    } else {
        solved.name =
            tr("%1, solved").arg(m_slot ? Words::design(origin, *m_slot) : tr("Current line")).toStdString();
        solved.shortlisted = false;
        m_bench.add(tr("solving around pins"), solved);
    }
    QStringList sentences{tr("Solved: %1").arg(questionOf(answer))};
    if (answer.result.front.size() > 1)
        sentences << tr("Of the %L1 designs now on Balance, this is the nearest to yours.")
                         .arg(answer.result.front.size());
    if (!answer.study.minimize.empty())
        sentences << (point.proven ? tr("It is proven optimal for that question.")
                                   : tr("It is not proven optimal."));
    sentences << (inPlace ? tr("Undo brings yours back.") : tr("It is kept as a new design."));
    setReport(sentences.join(u' '));
}

void SolveAgain::setReport(const QString& report) {
    if (std::exchange(m_report, report) != report)
        emit reportChanged();
}

} // namespace taktline::ui
