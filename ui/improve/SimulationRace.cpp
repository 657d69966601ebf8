#include "ui/improve/SimulationRace.h"

#include "core/present/SimulationTables.h"
#include "core/run/Simulate.h"
#include "ui/common/Text.h"
#include "ui/common/TextTable.h"
#include "ui/common/Widgets.h"
#include "ui/common/WindowLanguage.h"
#include "ui/document/Document.h"
#include "ui/improve/SimulationForm.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTableView>

namespace taktline::ui {

void SimulationRace::run(Document& document, std::vector<Entrant> entrants, QWidget* parent) {
    SimulationRace(document, std::move(entrants), parent).exec();
}

SimulationRace::SimulationRace(Document& document, std::vector<Entrant> entrants, QWidget* parent)
    : QDialog(parent), m_document(document), m_line(document.checkedLine()),
      m_form(new SimulationForm(m_line->data(), document.simulationOptions())), m_table(makeTable()),
      m_assumptions(makeParagraph({}, TextRole::Muted)), m_progress(new QProgressBar) {
    setWindowTitle(tr("How will they run?"));
    resize(130 * fontMetrics().averageCharWidth(), 24 * fontMetrics().height());
    m_table->setObjectName("raceTable");
    m_table->setAccessibleName(windowTitle());
    m_progress->setFormat(tr("%v of %m designs"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_form);
    column->addWidget(
        makeParagraph(tr("Every design meets the same units, with the same luck at each task. So a "
                         "difference is clear even where the intervals overlap."),
                      TextRole::Note));
    column->addWidget(inCard(m_table), 1);
    for (Entrant& entrant : entrants) {
        if (std::ranges::count(stationOfEachTask(*m_line, entrant.design), 0) > 0)
            column->addWidget(
                makeParagraph(tr("%1 is left out, because a task has no station in it.").arg(entrant.name),
                              TextRole::Warning));
        else if (const std::optional<std::string> refusal = refusalToSimulate(entrant.design))
            column->addWidget(makeParagraph(tr("%1 is left out. %2").arg(entrant.name, qString(*refusal)),
                                            TextRole::Warning));
        else
            m_entrants.push_back(std::move(entrant));
    }
    column->addWidget(m_assumptions);
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_progress, 1);
    footer->addWidget(buttons);
    column->addLayout(footer);
    connect(m_form, &SimulationForm::changed, this, &SimulationRace::start);
    connect(&m_job, &BackgroundJob::finished, this, [this](const QString& error) {
        m_progress->hide();
        if (!error.isEmpty())
            m_assumptions->setText(error);
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    start();
}

void SimulationRace::start() {
    const SimulationOptions options = m_form->options();
    m_document.setSimulationOptions(options);
    m_assumptions->setText(paragraphOf(present::simulationAssumptions(*m_line, options, windowLanguage())));
    m_progress->setMaximum(static_cast<int>(m_entrants.size()));
    m_progress->show();
    showRuns({});
    m_job.start([this, options](const std::stop_token& stop, const BackgroundJob::Post& post) {
        std::vector<Simulated> runs;
        for (const Entrant& entrant : m_entrants) {
            std::optional<Simulated> run = simulate(*m_line, entrant.study, entrant.design, options, stop);
            if (!run)
                return;
            runs.push_back(std::move(*run));
            post([this, runs] { showRuns(runs); });
        }
    });
}

void SimulationRace::showRuns(std::span<const Simulated> runs) {
    std::vector<std::string> names(m_entrants.size());
    std::ranges::transform(m_entrants, names.begin(),
                           [](const Entrant& entrant) { return entrant.name.toStdString(); });
    m_progress->setValue(static_cast<int>(runs.size()));
    showTable(*m_table,
              textTable(present::simulatedDesignTable(m_line->data().units, names, runs, windowLanguage())));
}

} // namespace taktline::ui
