#include "ui/balance/FrontPanel.h"

#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"
#include "ui/front/FrontPlot.h"
#include "ui/front/FrontTable.h"
#include "ui/front/Verdict.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QToolTip>

namespace taktline::ui {
namespace {

/// How many times the highest point is above the lowest; 0 where a logarithmic scale cannot show them.
double spreadOf(const FrontScene& scene) {
    if (scene.marks.empty() ||
        std::ranges::any_of(scene.landmarks, [](const Landmark& each) { return each.at.y() <= 0; }))
        return 0;
    const auto [low, high] =
        std::ranges::minmax(scene.marks, {}, [](const FrontMark& mark) { return mark.at.y(); });
    return low.at.y() > 0 ? high.at.y() / low.at.y() : 0;
}

} // namespace

FrontPanel::FrontPanel(Document& document, QAction* advice)
    : m_document(document), m_headline(makeParagraph({}, TextRole::Heading)),
      m_details(makeParagraph({}, TextRole::Muted)), m_axisChoice(new QWidget), m_across(new QComboBox),
      m_up(new QComboBox), m_logarithmic(new QCheckBox(tr("Log scale"))), m_body(new QWidget),
      m_plot(new FrontPlot), m_table(new FrontTable) {
    setProperty("card", true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 10, 14, 8);
    column->setSpacing(0);
    column->addLayout(makeHeader(advice));
    column->addWidget(m_body, 1);
    auto* row = new QHBoxLayout(m_body);
    row->setContentsMargins({});
    row->setSpacing(14);
    row->addWidget(m_plot, 1);
    row->addWidget(m_table);

    connect(m_plot, &FrontPlot::pointPicked, &document, &Document::choose);
    connect(m_table, &FrontTable::pointPicked, &document, &Document::choose);
    connect(m_plot, &FrontPlot::pointHovered, this, [this](int index, const QPoint& where) {
        const std::shared_ptr<const SolvedStudy> answer = m_document.answer();
        QToolTip::showText(where, plainToolTip(describePoint(*answer, answer->result.front[index])), m_plot);
    });
    connect(m_across, &QComboBox::activated, this,
            [this](int index) { pickAxis(m_axes.across, m_axes.up, index); });
    connect(m_up, &QComboBox::activated, this,
            [this](int index) { pickAxis(m_axes.up, m_axes.across, index); });
    connect(m_logarithmic, &QCheckBox::clicked, this, [this](bool on) {
        m_wantsLogarithmic = on;
        refresh();
    });
    connect(&document, &Document::wasReset, this, [this] { m_objectives.clear(); });
    connect(&document, &Document::answerChanged, this, &FrontPanel::refresh);
}

std::optional<FrontAxes> FrontPanel::axes() const {
    return m_body->isHidden() ? std::nullopt : std::optional(m_plot->scene().axes);
}

QLayout* FrontPanel::makeHeader(QAction* advice) {
    m_headline->setObjectName("verdict");
    m_details->setObjectName("verdictDetails");
    m_logarithmic->setObjectName("logScale");
    m_across->setObjectName("acrossAxis");
    m_across->setAccessibleName(tr("Horizontal axis"));
    m_up->setObjectName("upAxis");
    m_up->setAccessibleName(tr("Vertical axis"));
    m_across->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_up->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* axes = new QHBoxLayout(m_axisChoice);
    axes->setContentsMargins({});
    axes->addWidget(m_up);
    axes->addWidget(makeLabel(tr("against"), TextRole::Muted));
    axes->addWidget(m_across);

    auto* words = new QVBoxLayout;
    words->setSpacing(2);
    words->addWidget(m_headline);
    words->addWidget(m_details);
    auto* header = new QHBoxLayout;
    header->setSpacing(14);
    header->addLayout(words, 1);
    header->addWidget(m_logarithmic);
    header->addWidget(m_axisChoice);
    header->addWidget(makeButton(advice));
    return header;
}

void FrontPanel::refresh() {
    const std::shared_ptr<const SolvedStudy> answer = m_document.answer();
    const bool hasFront = answer && answer->study.minimize.size() > 1;
    m_body->setVisible(hasFront);
    m_axisChoice->setVisible(hasFront && answer->study.minimize.size() > 2);
    if (answer) {
        const Verdict verdict(*answer);
        m_headline->setText(m_document.isOutOfDate() ? tr("Before the change: %1").arg(verdict.headline)
                                                     : verdict.headline);
        m_details->setText(verdict.details);
    }
    if (hasFront) {
        offerAxes(answer->study.minimize, answer->line->metrics());
        const Judgement judgement = judge(m_document.project(), *answer);
        m_plot->setScene(sceneOf(*answer, judgement));
        m_table->setAnswer(*answer, judgement);
    } else {
        m_logarithmic->hide();
        m_plot->setScene({});
    }
    setMaximumHeight(hasFront ? QWIDGETSIZE_MAX
                              : std::max(heightForWidth(width()), minimumSizeHint().height()));
}

void FrontPanel::offerAxes(const std::vector<Objective>& objectives, const Metrics& metrics) {
    if (objectives != m_objectives) {
        m_objectives = objectives;
        m_axes = {objectives[0], objectives[1]};
        m_wantsLogarithmic.reset();
    }
    QStringList names;
    for (const Objective objective : objectives)
        names << Words::name(objective, metrics);
    if (std::exchange(m_axisNames, names) != names) {
        for (QComboBox* list : {m_across, m_up}) {
            list->clear();
            list->addItems(names);
        }
    }
    m_across->setCurrentIndex(
        static_cast<int>(std::ranges::find(objectives, m_axes.across) - objectives.begin()));
    m_up->setCurrentIndex(static_cast<int>(std::ranges::find(objectives, m_axes.up) - objectives.begin()));
    const auto third = std::ranges::find_if(
        objectives, [&](Objective each) { return each != m_axes.across && each != m_axes.up; });
    m_axes.colour = third == objectives.end() ? std::nullopt : std::optional(*third);
}

void FrontPanel::pickAxis(Objective& axis, Objective& other, int index) {
    if (other == m_objectives[index])
        other = axis;
    axis = m_objectives[index];
    refresh();
}

FrontScene FrontPanel::sceneOf(const SolvedStudy& answer, const Judgement& judgement) {
    constexpr double offeredFrom = 4;
    FrontScene scene = frontScene(answer, m_axes, judgement);
    // On today's line, so that a move by hand shows at once.
    if (const std::shared_ptr<const CheckedLine>& line = m_document.checkedLine())
        scene.landmarks = landmarksOf(*line, m_document.project().designs, answer.study, m_axes);
    const double spread = spreadOf(scene);
    scene.axes.logarithmic = spread >= offeredFrom && m_wantsLogarithmic.value_or(spread >= logarithmicFrom);
    scene.outOfDate = m_document.isOutOfDate();
    m_logarithmic->setVisible(spread >= offeredFrom);
    m_logarithmic->setChecked(scene.axes.logarithmic);
    return scene;
}

} // namespace taktline::ui
