#include "ui/improve/SimulationDialog.h"

#include "core/io/sheets/PresentedSheets.h"
#include "core/present/SimulationTables.h"
#include "core/run/Simulate.h"
#include "ui/common/ChartView.h"
#include "ui/common/FileDialogs.h"
#include "ui/common/Messages.h"
#include "ui/common/Text.h"
#include "ui/common/TextTable.h"
#include "ui/common/Widgets.h"
#include "ui/common/WindowLanguage.h"
#include "ui/document/Document.h"
#include "ui/improve/SimulationCharts.h"
#include "ui/improve/SimulationForm.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTableView>

namespace taktline::ui {

void SimulationDialog::run(Document& document, const QString& name, const Study& study, const Design& design,
                           QWidget* parent) {
    if (const std::optional<std::string> refusal = refusalToSimulate(design))
        return showError(parent, tr("This design cannot be simulated."), qString(*refusal));
    SimulationDialog dialog(document, study, design, parent);
    dialog.setWindowTitle(tr("How will it run? · %1").arg(name.simplified()));
    dialog.exec();
}

SimulationDialog::SimulationDialog(Document& document, Study study, Design design, QWidget* parent)
    : QDialog(parent), m_document(document), m_line(document.checkedLine()), m_study(std::move(study)),
      m_design(std::move(design)), m_form(new SimulationForm(m_line->data(), document.simulationOptions())),
      m_summary(makeParagraph({}, TextRole::Note)), m_assumptions(makeParagraph({}, TextRole::Muted)),
      m_stations(makeTable()), m_buffers(makeTable()),
      m_shareChart(new ChartView("shareChart", tr("How the stations spend their time"))),
      m_bufferChart(new ChartView("bufferChart", tr("Output against buffer size"))),
      m_progress(new QProgressBar) {
    resize(parent->size() * 0.88);
    m_summary->setObjectName("simulationSummary");
    m_summary->setMinimumHeight(2 * fontMetrics().lineSpacing() + 18);
    m_progress->setFormat(tr("%v of %m runs"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_save = buttons->addButton(tr("&Export…"), QDialogButtonBox::ActionRole);
    m_save->setObjectName("exportSimulation");
    // Enter in a field means that field.
    for (QPushButton* button : {m_save, buttons->button(QDialogButtonBox::Close)})
        button->setAutoDefault(false);
    auto* top = new QHBoxLayout;
    top->addWidget(m_form, 3);
    top->addWidget(m_progress, 1);
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_assumptions, 1);
    footer->addWidget(buttons);
    auto* column = new QVBoxLayout(this);
    column->addLayout(top);
    column->addWidget(m_summary);
    column->addLayout(makeResults(), 1);
    column->addLayout(footer);
    connect(m_form, &SimulationForm::changed, this, &SimulationDialog::start);
    connect(&m_job, &BackgroundJob::finished, this, &SimulationDialog::finish);
    connect(m_save, &QPushButton::clicked, this, &SimulationDialog::save);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    start();
}

QLayout* SimulationDialog::makeResults() {
    m_stations->setObjectName("simulatedStations");
    m_stations->setAccessibleName(m_shareChart->accessibleName());
    m_buffers->setObjectName("simulatedBuffers");
    m_buffers->setAccessibleName(m_bufferChart->accessibleName());
    auto* grid = new QGridLayout;
    grid->addWidget(inCard(m_shareChart), 0, 0);
    grid->addWidget(inCard(m_stations), 0, 1);
    grid->addWidget(inCard(m_bufferChart), 1, 0);
    grid->addWidget(inCard(m_buffers), 1, 1);
    for (int place = 0; place < grid->count(); ++place)
        grid->itemAt(place)->widget()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    grid->setColumnStretch(0, 5);
    grid->setColumnStretch(1, 4);
    return grid;
}

void SimulationDialog::start() {
    constexpr int leastCurve = 6;
    const SimulationOptions options = m_form->options();
    m_document.setSimulationOptions(options);
    std::vector<int> sizes =
        bufferSizesUpTo(std::clamp(2 * options.buffer, leastCurve, SimulationOptions::mostBuffer));
    std::erase(sizes, options.buffer);
    sizes.insert(sizes.begin(), options.buffer);
    m_curve.clear();
    m_progress->setRange(0, static_cast<int>(sizes.size()));
    m_progress->setValue(0);
    m_progress->show();
    m_save->setEnabled(false);
    m_summary->setText(tr("Running the line…"));
    m_job.start([this, options, sizes](const std::stop_token& stop, const BackgroundJob::Post& post) {
        SimulationOptions each = options;
        for (const int size : sizes) {
            each.buffer = size;
            const std::optional<Simulated> run = simulate(*m_line, m_study, m_design, each, stop);
            if (!run)
                return;
            post([this, run = *run] {
                if (m_curve.empty())
                    showRun(run);
                addToCurve(run);
            });
        }
    });
}

void SimulationDialog::showRun(const Simulated& run) {
    m_run = run;
    m_summary->setText(paragraphOf(present::simulationSummary(*m_line, run, windowLanguage())));
    m_assumptions->setText(
        paragraphOf(present::simulationAssumptions(*m_line, run.options, windowLanguage())));
    showTable(*m_stations,
              textTable(present::simulatedStationTable(m_line->data().units, run, windowLanguage())));
    m_shareChart->present(SimulationCharts::shares(run));
}

void SimulationDialog::addToCurve(const Simulated& run) {
    const auto bufferOf = [](const Simulated& each) { return each.options.buffer; };
    m_curve.insert(std::ranges::lower_bound(m_curve, run.options.buffer, {}, bufferOf), run);
    m_progress->setValue(static_cast<int>(m_curve.size()));
    const Units& units = m_line->data().units;
    showTable(*m_buffers, textTable(present::bufferTable(units, m_curve, windowLanguage())));
    m_bufferChart->present(SimulationCharts::buffers(units, m_curve, m_run->options.buffer));
}

void SimulationDialog::finish(const QString& error) {
    m_progress->hide();
    m_save->setEnabled(error.isEmpty());
    if (!error.isEmpty())
        m_summary->setText(error);
}

void SimulationDialog::save() {
    present::Table summary{{{"Simulation"}}};
    for (const std::vector<std::string>& sentences :
         {present::simulationSummary(*m_line, *m_run, {}),
          present::simulationAssumptions(*m_line, m_run->options, {})})
        for (const std::string& sentence : sentences)
            summary.rows.push_back({sentence});
    saveWhereAsked(
        this,
        {tr("Export the simulation"),
         tr("%1, simulation").arg(m_document.title()),
         {{tr("Excel workbook"), "xlsx"}}},
        tr("The simulation could not be exported."), [&](const QString& path) {
            io::writeWorkbook(
                std::array{
                    io::sheetOf("Summary", summary),
                    io::sheetOf("Stations", present::simulatedStationTable(m_line->data().units, *m_run, {})),
                    io::sheetOf("Buffers", present::bufferTable(m_line->data().units, m_curve, {}))},
                filePath(path));
        });
}

} // namespace taktline::ui
