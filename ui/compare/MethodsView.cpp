#include "ui/compare/MethodsView.h"

#include "core/front/Fingerprint.h"
#include "ui/common/Messages.h"
#include "ui/common/Placeholder.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"
#include "ui/compare/MethodResults.h"
#include "ui/document/Document.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QStackedWidget>

namespace taktline::ui {

MethodsView::MethodsView(Document& document)
    : m_document(document), m_question(makeParagraph({}, TextRole::Note)), m_methods(new QListWidget),
      m_seeds(new QSpinBox), m_seconds(new QSpinBox),
      m_bounds(new QCheckBox(tr("Measure against lower bounds"))),
      m_logCycle(new QCheckBox(tr("Cycle time on a log scale"))),
      m_status(makeParagraph({}, TextRole::Muted)), m_progress(new QProgressBar),
      m_run(new QPushButton(tr("Run"))), m_stop(new QPushButton(tr("Stop"))),
      m_export(new QPushButton(tr("Export…"))),
      m_outOfDate(
          makeParagraph(tr("The line or the question has changed since these runs."), TextRole::Warning)),
      m_stack(new QStackedWidget), m_placeholder(new Placeholder("compare")), m_results(new MethodResults) {
    m_placeholder->setMessage(
        tr("See how the methods do on this line"),
        tr("Tick some and press Run. They take turns, each with every core, and the results "
           "appear after each seed."));
    m_stack->addWidget(m_placeholder);
    m_stack->addWidget(m_results);
    auto* right = new QVBoxLayout;
    right->addWidget(m_outOfDate);
    right->addWidget(m_stack, 1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 6, 10, 0);
    row->setSpacing(10);
    row->addWidget(makeSetup());
    row->addLayout(right, 1);

    connect(m_run, &QPushButton::clicked, this, &MethodsView::start);
    connect(m_stop, &QPushButton::clicked, &m_race, &MethodRace::stop);
    connect(m_export, &QPushButton::clicked, m_results, &MethodResults::exportWorkbook);
    connect(m_results, &MethodResults::exported, this, &MethodsView::exported);
    connect(m_methods, &QListWidget::itemChanged, this, &MethodsView::updateControls);
    for (QSpinBox* field : {m_seeds, m_seconds})
        connect(field, &QSpinBox::valueChanged, this, &MethodsView::updateControls);
    for (QCheckBox* box : {m_bounds, m_logCycle})
        connect(box, &QCheckBox::clicked, this, &MethodsView::reassess);
    connect(&m_race, &MethodRace::standingChanged, this, &MethodsView::showStanding);
    connect(&m_race, &MethodRace::progressed, this, [this](int done, const QString& method) {
        m_progress->setValue(done);
        m_status->setText(tr("Run %1 of %2: %3").arg(done + 1).arg(m_progress->maximum()).arg(method));
    });
    connect(&m_race, &MethodRace::ended, this, [this](const QString& error) {
        updateControls();
        if (!error.isEmpty())
            showError(window(), tr("The methods could not be compared."), error);
    });
    connect(&document, &Document::studyChanged, this, &MethodsView::listMethods);
    connect(&document, &Document::solvingChanged, this, &MethodsView::updateControls);
    connect(&document, &Document::wasReset, this, [this] {
        m_race.abandon();
        m_stack->setCurrentWidget(m_placeholder);
    });
}

QWidget* MethodsView::makeSetup() {
    m_methods->setObjectName("methodList");
    m_methods->setAccessibleName(tr("Methods to compare"));
    m_seeds->setObjectName("methodSeeds");
    m_seeds->setRange(1, 100);
    m_seeds->setValue(5);
    m_seconds->setObjectName("methodSeconds");
    m_seconds->setRange(1, 3600);
    m_seconds->setValue(2);
    m_seconds->setSuffix(tr(" s"));
    m_bounds->setToolTip(tr("Otherwise the reference is the best of all runs together."));
    m_logCycle->setToolTip(
        tr("In the hypervolume, so that the end with few stations does not dwarf the rest."));
    m_progress->setTextVisible(false);
    m_progress->setAccessibleName(tr("Runs done"));
    m_run->setObjectName("runMethodsButton");
    m_run->setProperty("primary", true);
    m_stop->setObjectName("stopMethodsButton");
    m_export->setObjectName("exportMethodsButton");
    auto* fields = new QFormLayout;
    fields->addRow(tr("Seeds"), m_seeds);
    fields->addRow(tr("Time for a run"), m_seconds);
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {m_run, m_stop, m_export})
        buttons->addWidget(button);
    QFrame* card = makeCard();
    card->setFixedWidth(std::max(270, fontMetrics().averageCharWidth() * 42));
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(14, 12, 14, 10);
    column->addWidget(m_question);
    column->addWidget(m_methods, 1);
    column->addLayout(fields);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_bounds, m_logCycle, m_status, m_progress})
        column->addWidget(widget);
    column->addLayout(buttons);
    return card;
}

void MethodsView::showEvent(QShowEvent*) {
    listMethods();
}

void MethodsView::listMethods() {
    if (!isVisible())
        return;
    const Study& study = m_document.study();
    QSet<QString> unticked;
    for (int row = 0; row < m_methods->count(); ++row)
        if (m_methods->item(row)->checkState() == Qt::Unchecked)
            unticked << m_methods->item(row)->text();
    m_methods->clear();
    if (const std::shared_ptr<const CheckedLine>& line = m_document.checkedLine()) {
        for (const Method* method : methodsFor(*line, study)) {
            auto* item = new QListWidgetItem(qString(method->name));
            item->setToolTip(plainToolTip(qString(method->summary)));
            item->setCheckState(unticked.contains(item->text()) ? Qt::Unchecked : Qt::Checked);
            m_methods->addItem(item);
        }
    }
    m_question->setText(m_methods->count() == 0 ? tr("Open a line without problems first.")
                        : m_methods->count() == 1
                            ? tr("No published method answers this question on this line. Choose "
                                 "another on the Balance page.")
                            : Words::question(study, m_document.line()));
    updateControls();
}

ComparisonPlan MethodsView::plan() const {
    ComparisonPlan wanted{.seeds = m_seeds->value(), .options = m_document.runOptions()};
    wanted.options.timeLimit = std::chrono::seconds(m_seconds->value());
    const Study& study = m_document.study();
    for (int row = 0; row < m_methods->count(); ++row)
        if (const std::string name = m_methods->item(row)->text().toStdString();
            m_methods->item(row)->checkState() == Qt::Checked)
            wanted.contenders.push_back({name, name == study.method ? study.settings : Settings()});
    return wanted;
}

Yardstick MethodsView::yardstick() const {
    return {m_bounds->isChecked() && hasBoundFront(m_study), m_logCycle->isChecked()};
}

void MethodsView::updateControls() {
    const bool running = m_race.isRunning();
    const bool hasResults = m_stack->currentWidget() == m_results;
    const std::size_t runs = plan().contenders.size() * m_seeds->value();
    const Study& study = m_document.study();
    for (QWidget* widget :
         std::initializer_list<QWidget*>{m_methods, m_seeds, m_seconds, m_bounds, m_logCycle})
        widget->setEnabled(!running);
    m_bounds->setVisible(hasBoundFront(study));
    m_logCycle->setVisible(study.minimizes(Objective::CycleTime) && study.minimize.size() > 1);
    // Another search would take cores from whichever method had its turn.
    m_run->setEnabled(!running && runs > 0 && !study.minimize.empty() && !m_document.isSolving());
    m_stop->setEnabled(running);
    m_export->setEnabled(hasResults);
    m_progress->setVisible(running);
    const std::shared_ptr<const CheckedLine>& line = m_document.checkedLine();
    m_outOfDate->setVisible(hasResults &&
                            !(line && asksTheSame(m_study, study) && solvesTheSame(*m_line, *line, study)));
    if (!running)
        m_status->setText(
            tr("Runs: %L1, which take at most %L2 s.").arg(runs).arg(runs * m_seconds->value()));
}

void MethodsView::start() {
    m_line = m_document.checkedLine();
    m_study = m_document.study();
    m_stack->setCurrentWidget(m_placeholder);
    m_progress->setRange(0, static_cast<int>(plan().contenders.size()) * m_seeds->value());
    m_race.start(m_line, m_study, plan(), yardstick());
    updateControls();
}

void MethodsView::showStanding(const MethodRace::Standing& standing) {
    m_results->present(standing, m_line->metrics());
    m_stack->setCurrentWidget(m_results);
    updateControls();
}

void MethodsView::reassess() {
    if (m_stack->currentWidget() != m_results)
        return;
    const Comparison& comparison = m_results->standing().comparison;
    showStanding({comparison, Assessment(*m_line, m_study, comparison, yardstick())});
}

} // namespace taktline::ui
