#include "ui/prefer/RegionFinder.h"

#include "core/edit/NamedDesigns.h"
#include "core/prefer/Compromise.h"
#include "core/prefer/Selection.h"
#include "core/present/RegionWords.h"
#include "core/run/RegionSearch.h"
#include "ui/common/Messages.h"
#include "ui/common/Text.h"
#include "ui/common/Waiting.h"
#include "ui/common/Widgets.h"
#include "ui/common/WindowLanguage.h"
#include "ui/document/Document.h"
#include "ui/document/Shortlisting.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace taktline::ui {
namespace {

const RegionDesign& bestCompromiseOf(const std::vector<RegionDesign>& designs, const Study& study) {
    std::vector<FrontPoint> points(designs.size());
    std::ranges::transform(designs, points.begin(), &RegionDesign::point);
    return designs[nearestPoint(points, study, std::nullopt)];
}

} // namespace

RegionFinder::RegionFinder(Document& document)
    : m_document(document), m_button(new QPushButton(tr("Search within these ranges"))),
      m_outcome(makeParagraph({}, TextRole::Note)) {
    m_button->setObjectName("searchRegion");
    m_button->setToolTip(
        tr("Find the best design that meets the goals and bounds, even if it is off the front."));
    m_outcome->setObjectName("regionOutcome");
    m_outcome->hide();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_button);
    column->addWidget(m_outcome);
    connect(m_button, &QPushButton::clicked, this, &RegionFinder::search);
}

void RegionFinder::showScenario(const Scenario& scenario) {
    const std::shared_ptr<const SolvedStudy> answer = m_document.answer();
    if (scenario != m_scenario || !answer || answer->result.front.empty() ||
        m_frontDesign.lock() != answer->result.front.front().design)
        m_outcome->hide();
    m_scenario = scenario;
    setVisible(answer && answer->state != RunState::Running && !m_document.isOutOfDate() &&
               suits(scenario, answer->study) &&
               mayReachOffFront(scenario, answer->study, answer->result.front));
}

void RegionFinder::search() {
    const std::shared_ptr<const SolvedStudy> answer = m_document.answer();
    const CheckedLine& line = *answer->line;
    const std::vector<FrontPoint>& front = answer->result.front;
    const Scenario scenario = m_scenario;
    std::vector<RegionDesign> designs;
    const auto findDesigns = [&](const RunOptions& options, const std::stop_token& stop) {
        designs = bestInRegion(line, answer->study, scenario, front, options, stop);
    };
    if (!attempt(window(), tr("The ranges could not be searched."), [&] {
            waitForSearch(window(), tr("Searching within the ranges…"), m_document.runOptions(), findDesigns);
        }))
        return;
    m_frontDesign = front.front().design;
    if (designs.empty()) {
        setOrHide(m_outcome, tr("The search found no design within these ranges that adds to the front."));
        return;
    }
    const RegionDesign& best = bestCompromiseOf(designs, answer->study);
    const FrontPoint* better = best.beatenBy ? &front[*best.beatenBy] : nullptr;
    m_document.edit(tr("addition to shortlist"), [&](Project& project) {
        const QString name = qString(scenario.name);
        shortlistOnce(project, namedDesign(line, best.study, *best.point.design),
                      tr("Best for “%1”, off the front").arg(name).toStdString());
        if (better)
            shortlistOnce(project, namedDesign(line, answer->study, *better->design),
                          tr("On the front, against “%1”").arg(name).toStdString());
    });
    setOrHide(m_outcome,
              qString(present::offFrontSentences(best.point, better, answer->study, line.metrics(),
                                                 windowLanguage())) +
                  u' ' + (better ? tr("Both are on the Compare page.") : tr("It is on the Compare page.")));
}

} // namespace taktline::ui
