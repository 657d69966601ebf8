#include "ui/compare/ShortlistView.h"

#include "core/present/Lanes.h"
#include "ui/common/Placeholder.h"
#include "ui/common/Text.h"
#include "ui/common/Theme.h"
#include "ui/common/Widgets.h"
#include "ui/common/WindowLanguage.h"
#include "ui/compare/ComparisonChart.h"
#include "ui/compare/OtherShape.h"
#include "ui/document/Document.h"
#include "ui/improve/SimulationRace.h"
#include "ui/prefer/ChoiceWords.h"
#include "ui/stations/StationChart.h"

#include <QAction>
#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QScrollArea>
#include <QStackedLayout>
#include <QToolButton>

namespace taktline::ui {

ShortlistView::ShortlistView(Document& document)
    : m_document(document), m_stack(new QStackedLayout(this)), m_placeholder(new Placeholder("compare")),
      m_scroller(new QScrollArea), m_simulate(new QAction(tr("How will they run?"), this)) {
    m_simulate->setObjectName("simulateShortlist");
    m_simulate->setToolTip(tr("Simulate these designs with the same varying times"));
    connect(m_simulate, &QAction::triggered, this, &ShortlistView::simulate);
    m_placeholder->setObjectName("comparePlaceholder");
    m_scroller->setFrameShape(QFrame::NoFrame);
    m_scroller->setWidgetResizable(true);
    m_stack->addWidget(m_placeholder);
    m_stack->addWidget(m_scroller);
    connect(m_placeholder, &Placeholder::buttonClicked, this, &ShortlistView::balanceWanted);
    connect(&document, &Document::studyChanged, this, &ShortlistView::refresh);
    connect(&document, &Document::solvingChanged, this, &ShortlistView::refresh);
}

bool ShortlistView::event(QEvent* event) {
    if (event->type() == QEvent::Show)
        refresh();
    else if (event->type() == QEvent::StyleChange)
        QMetaObject::invokeMethod(this, &ShortlistView::refresh, Qt::QueuedConnection);
    return QWidget::event(event);
}

void ShortlistView::refresh() {
    if (!isVisible())
        return;
    // One of its buttons may have led here.
    if (QWidget* old = m_scroller->takeWidget())
        old->deleteLater();
    m_candidates = shortlistOf(m_document);
    m_stack->setCurrentIndex(m_candidates.empty() ? 0 : 1);
    m_simulate->setEnabled(!m_candidates.empty());
    if (m_candidates.empty()) {
        const bool broken = m_document.isOpen() && !m_document.checkedLine();
        m_placeholder->setMessage(
            broken ? tr("The line has a problem to mend first") : tr("Nothing to compare yet"),
            broken
                ? qString(m_document.diagnostics().front().text())
                : tr("On the Balance page, press “Add to shortlist” for each design that is worth a look."),
            tr("Go to Balance"));
        return;
    }
    m_rows = figureRows(*m_document.checkedLine(), m_candidates);
    m_scroller->setWidget(makeComparison());
}

void ShortlistView::simulate() {
    std::vector<SimulationRace::Entrant> entrants;
    entrants.reserve(m_candidates.size());
    for (const Candidate& candidate : m_candidates)
        entrants.push_back({candidate.name, candidate.study, candidate.design});
    SimulationRace::run(m_document, std::move(entrants), window());
}

QWidget* ShortlistView::makeComparison() {
    auto* whole = new QWidget;
    auto* page = new QVBoxLayout(whole);
    page->setContentsMargins(10, 6, 10, 0);
    page->setSpacing(10);
    auto* columns = new QHBoxLayout;
    for (std::size_t place = 0; place < m_candidates.size(); ++place)
        columns->addWidget(makeColumn(place), 1);
    page->addLayout(columns, 3);
    if (std::ranges::any_of(m_rows, [](const FigureRow& row) {
            return std::ranges::min(row.values) != std::ranges::max(row.values);
        })) {
        QFrame* card = makeCard();
        card->setMinimumHeight(10 * fontMetrics().height());
        (new QVBoxLayout(card))->addWidget(makeComparisonChart(m_candidates, m_rows));
        card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        page->addWidget(card, 1);
    }
    return whole;
}

QWidget* ShortlistView::makeColumn(std::size_t place) {
    const Candidate& candidate = m_candidates[place];
    auto* swatch = new QLabel;
    QPixmap colour(12, 12);
    colour.fill(Theme::series(static_cast<int>(place)));
    swatch->setPixmap(colour);
    auto* remove = new QToolButton;
    remove->setObjectName(QStringLiteral("unlist%1").arg(place + 1));
    remove->setProperty("quiet", true);
    remove->setText(tr("Remove"));
    remove->setToolTip(tr("Take it off the shortlist. The design stays on the Line page."));
    connect(remove, &QToolButton::clicked, this, [this, slot = candidate.slot] {
        m_document.edit(tr("removal from shortlist"),
                        [&](Project& project) { project.designs[slot].shortlisted = false; });
    });
    auto* title = new QHBoxLayout;
    title->addWidget(swatch);
    title->addWidget(makeParagraph(candidate.name, TextRole::Heading), 1);
    if (candidate.study.work == Work::Sequential && candidate.evaluation.feasible()) {
        auto* other = new QToolButton;
        other->setObjectName(QStringLiteral("otherShape%1").arg(place + 1));
        other->setProperty("quiet", true);
        other->setText(candidate.study.shape == Shape::U ? tr("Try straight") : tr("Try as a U"));
        other->setToolTip(
            tr("Solve the same question for the other shape, and put the result beside this design."));
        connect(other, &QToolButton::clicked, this,
                [this, candidate] { shortlistOtherShape(m_document, candidate, window()); });
        title->addWidget(other);
    }
    title->addWidget(remove);

    const std::vector<Objective>& objectives = m_document.study().minimize;
    QLabel* step = makeParagraph(
        place == 0
            ? tr("The differences on the right are from this design.")
            : ChoiceWords::step(m_candidates[place - 1].evaluation.values, candidate.evaluation.values,
                                objectives.empty() ? defaultStudy().minimize : objectives, m_document.line()),
        TextRole::Note);
    step->setObjectName(QStringLiteral("step%1").arg(place + 1));
    step->setToolTip(place == 0 ? QString() : tr("The step from the design on its left"));
    if (m_candidates.size() == 1)
        step->hide();
    auto* chart = new StationChart;
    chart->setObjectName("compareStations");
    StationBars bars =
        stationBars(m_document.checkedLine(), candidate.study, candidate.design, Objective::CycleTime);
    // One scale for all, so that heights compare.
    for (const Candidate& other : m_candidates)
        bars.leastTop = std::max(bars.leastTop, other.evaluation.values.heaviestWork);
    chart->setBars(std::move(bars));
    chart->offerAsPicture();
    chart->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    chart->setMinimumSize(chart->minimumSizeHint() - QSize(50, 0));

    QFrame* card = makeCard();
    card->setObjectName(QStringLiteral("candidate%1").arg(place + 1));
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(14, 10, 14, 8);
    column->addLayout(title);
    column->addWidget(
        makeParagraph(verdictOn(place), candidate.evaluation.feasible() ? TextRole::Muted : TextRole::Error));
    column->addLayout(makeFigures(place));
    column->addWidget(step);
    if (const Candidate* straight = straightTwinOf(candidate, m_candidates)) {
        QLabel* saving =
            makeParagraph(qString(present::savingOfU(*m_document.checkedLine(), candidate.study,
                                                     candidate.evaluation.values, straight->evaluation.values,
                                                     windowLanguage())),
                          TextRole::Strong);
        saving->setObjectName(QStringLiteral("saving%1").arg(place + 1));
        column->addWidget(saving);
    }
    column->addWidget(chart, 1);
    return card;
}

QLayout* ShortlistView::makeFigures(std::size_t place) const {
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    for (int column = 0; column < 3; ++column)
        grid->setColumnStretch(column, 1);
    for (int line = 0; line < std::ssize(m_rows); ++line) {
        const FigureRow& row = m_rows[line];
        const auto ends = std::ranges::minmax(row.values);
        const bool best =
            ends.min != ends.max && row.values[place] == (row.higherIsBetter ? ends.max : ends.min);
        const double difference = row.values[place] - row.values.front();
        grid->addWidget(makeLabel(row.name, TextRole::Muted), line, 0);
        grid->addWidget(makeLabel(row.text(row.values[place]), best ? TextRole::Strong : TextRole::Body),
                        line, 1, Qt::AlignRight);
        if (row.text(std::abs(difference)) != row.text(0))
            grid->addWidget(
                makeLabel((difference > 0 ? u'+' : u'−') + row.text(std::abs(difference)), TextRole::Muted),
                line, 2, Qt::AlignRight);
    }
    return grid;
}

QString ShortlistView::verdictOn(std::size_t place) const {
    const Candidate& candidate = m_candidates[place];
    if (!candidate.evaluation.feasible())
        return qString(candidate.evaluation.violations.front().message);
    QString verdict = candidate.proven ? tr("Proven optimal") : tr("Not proven optimal");
    std::vector<DesignCost> costs;
    for (const Candidate& other : m_candidates)
        if (other.cost)
            costs.push_back(other.evaluation.feasible() ? *other.cost : DesignCost{HUGE_VAL, {}});
    if (costs.size() > 1 && cheapest(costs) == static_cast<int>(place))
        verdict = tr("%1 · the cheapest of these").arg(verdict);
    return verdict;
}

} // namespace taktline::ui
