#include "ui/improve/AdviceDialog.h"

#include "core/edit/NamedDesigns.h"
#include "core/edit/StationEdits.h"
#include "core/io/sheets/PresentedSheets.h"
#include "core/present/AdviceTable.h"
#include "core/run/Advise.h"
#include "ui/common/FileDialogs.h"
#include "ui/common/Text.h"
#include "ui/common/TextTable.h"
#include "ui/common/Widgets.h"
#include "ui/common/WindowLanguage.h"
#include "ui/document/Document.h"
#include "ui/improve/GoalChooser.h"
#include "ui/report/Report.h"
#include "ui/stations/DesignViews.h"
#include "ui/stations/StationChart.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QTableView>

namespace taktline::ui {
namespace {

/// The same levers, though a run may since have found smaller amounts.
bool changesTheSame(const std::vector<Remedy>& first, const std::vector<Remedy>& second) {
    if (first.size() != 1 || second.size() != 1)
        return first.size() != 1 && second.size() != 1;
    Remedy adjusted = first.front();
    adjusted.amount = second.front().amount;
    return adjusted == second.front();
}

} // namespace

bool AdviceDialog::run(Document& document, QWidget* parent) {
    return AdviceDialog(document, nullptr, parent).exec() == Accepted;
}

bool AdviceDialog::run(Document& document, const Study& study, const Values& values, QWidget* parent) {
    return AdviceDialog(document, new GoalChooser(document.line(), study, values), parent).exec() == Accepted;
}

AdviceDialog::AdviceDialog(Document& document, GoalChooser* goals, QWidget* parent)
    : QDialog(parent), m_document(document), m_line(document.checkedLine()), m_goals(goals),
      m_summary(makeParagraph({}, TextRole::Note)), m_table(makeTable()),
      m_change(makeParagraph({}, TextRole::Strong)), m_chart(new StationChart),
      m_views(new DesignViews(document, m_chart, "advice")),
      m_colour(new QCheckBox(tr("Co&lour the tasks by their cut"))), m_progress(new QProgressBar),
      m_stop(new QPushButton(tr("&Stop"))), m_save(new QPushButton(tr("&Export…"))),
      m_apply(new QPushButton(tr("&Apply and solve"))) {
    setWindowTitle(tr("What must change?"));
    resize(parent->size() * 0.88);
    m_summary->setObjectName("adviceSummary");
    // The table must not move as the sentences grow.
    m_summary->setMinimumHeight(2 * fontMetrics().lineSpacing() + 18);
    m_table->setObjectName("adviceTable");
    m_table->setAccessibleName(tr("Changes that bring the target within reach"));
    showTable(*m_table, {});
    auto* parts = new QSplitter(Qt::Vertical);
    parts->setChildrenCollapsible(false);
    parts->addWidget(inCard(m_table));
    parts->addWidget(makePreview());
    parts->setSizes({1000, 1200});
    auto* column = new QVBoxLayout(this);
    if (goals) {
        column->addWidget(goals);
        connect(goals, &GoalChooser::changed, this, &AdviceDialog::start);
    }
    column->addWidget(m_summary);
    column->addWidget(parts, 1);
    column->addLayout(makeFooter());

    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (m_isFilling)
            return;
        m_picked = chosen() ? std::optional(chosen()->remedies) : std::nullopt;
        preview();
    });
    connect(&m_job, &BackgroundJob::finished, this, &AdviceDialog::finish);
    m_table->setFocus();
    start();
}

QWidget* AdviceDialog::makePreview() {
    m_views->preferGantt();
    m_change->setObjectName("advicePreview");
    m_change->setMinimumWidth(1);
    auto* heading = new QHBoxLayout;
    heading->addWidget(m_change, 1);
    heading->addWidget(m_views->switcher());
    QFrame* card = makeCard();
    auto* column = new QVBoxLayout(card);
    column->addLayout(heading);
    column->addWidget(m_views, 1);
    return card;
}

QLayout* AdviceDialog::makeFooter() {
    auto* close = new QPushButton(tr("Close"));
    m_colour->setObjectName("colourByCut");
    m_colour->setToolTip(tr("In the graph and the table of the Tasks page"));
    m_colour->setChecked(m_document.showsCuts());
    m_progress->setFormat(tr("%v of %m changes settled"));
    m_stop->setObjectName("stopAdvice");
    m_save->setObjectName("exportAdvice");
    m_apply->setObjectName("applyAdvice");
    m_apply->setProperty("primary", true);
    m_apply->setToolTip(
        tr("Make this change to the project, and keep its design. One Undo takes both back."));
    auto* row = new QHBoxLayout;
    row->addWidget(m_colour);
    row->addStretch(1);
    row->addWidget(m_progress, 2);
    for (QPushButton* button : {m_stop, m_save, m_apply, close}) {
        button->setAutoDefault(false);
        row->addWidget(button);
    }
    connect(m_colour, &QCheckBox::toggled, &m_document, &Document::showCuts);
    connect(m_stop, &QPushButton::clicked, &m_job, &BackgroundJob::stop);
    connect(m_save, &QPushButton::clicked, this, &AdviceDialog::save);
    connect(m_apply, &QPushButton::clicked, this, &AdviceDialog::apply);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    return row;
}

void AdviceDialog::start() {
    const Target target = m_goals ? m_goals->target() : Target{m_document.study()};
    m_picked.reset();
    m_progress->show();
    m_stop->show();
    showReport(std::make_shared<const AdviceReport>(AdviceReport{target}));
    m_summary->setText(tr("%1 Looking for changes that reach it…")
                           .arg(qString(present::targetText(*m_line, target.study, windowLanguage()))));
    m_job.start([this, target, options = m_document.runOptions()](const std::stop_token& stop,
                                                                  const BackgroundJob::Post& post) {
        const auto tell = [&](const AdviceReport& soFar) {
            post([this, report = std::make_shared<const AdviceReport>(soFar)] { showReport(report); });
        };
        tell(advise(*m_line, target, options, stop, tell));
    });
}

void AdviceDialog::showReport(std::shared_ptr<const AdviceReport> report) {
    const QScopedValueRollback filling(m_isFilling, true);
    m_report = std::move(report);
    m_pieces = present::piecesOf(*m_report);
    m_document.setAdvice(m_report);
    m_summary->setText(qString(present::targetText(*m_line, m_report->target.study, windowLanguage()) + ' ' +
                               present::adviceSummary(*m_line, *m_report, windowLanguage())));
    m_progress->setMaximum(m_report->tried);
    m_progress->setValue(m_report->tried - m_report->open);
    showTable(*m_table, textTable(present::adviceTable(*m_line, *m_report, windowLanguage())));
    const auto picked = std::ranges::find_if(m_pieces, [&](const Improvement& piece) {
        return m_picked && changesTheSame(piece.remedies, *m_picked);
    });
    m_table->setAutoScroll(false);
    m_table->selectRow(picked == m_pieces.end() ? 0 : static_cast<int>(picked - m_pieces.begin()));
    m_table->setAutoScroll(true);
    m_colour->setEnabled(!cutsOf(*m_report).empty());
    m_save->setEnabled(!m_pieces.empty());
    preview();
}

void AdviceDialog::finish(const QString& error) {
    m_progress->hide();
    m_stop->hide();
    if (!error.isEmpty())
        m_summary->setText(error);
}

const Improvement* AdviceDialog::chosen() const {
    const QModelIndexList rows = m_table->selectionModel()->selectedRows();
    return rows.isEmpty() ? nullptr : &m_pieces[rows.front().row()];
}

void AdviceDialog::preview() {
    const Improvement* piece = chosen();
    m_apply->setEnabled(piece != nullptr);
    if (!piece) {
        m_previewed = nullptr;
        m_change->clear();
        m_views->showStations();
        m_views->switcher()->hide();
        m_chart->setBars({});
        return;
    }
    if (std::exchange(m_previewed, piece->design) == piece->design)
        return;
    Line improved = m_line->data();
    Study study = m_report->target.study;
    follow(piece->remedies, improved, study);
    const auto line = std::make_shared<const CheckedLine>(std::move(improved));
    // A set of cuts is too long for its row.
    m_change->setText(piece->remedies.size() > 1
                          ? m_table->selectionModel()->selectedRows().front().data().toString()
                          : tr("The line after this change"));
    m_views->setDesign(line, study, *piece->design, evaluate(*line, study, *piece->design));
    m_chart->setBars(stationBars(line, study, *piece->design, Objective::CycleTime));
    const bool namesTask = !piece->remedies.empty() && !piece->remedies.front().tasks.empty();
    m_chart->setSelectedTask(namesTask ? std::optional(piece->remedies.front().tasks.front()) : std::nullopt);
}

void AdviceDialog::apply() {
    const Improvement piece = *chosen();
    const Study asked = studyAfter(m_document.study(), m_report->target, piece);
    const bool changesStudy = asked != m_document.study();
    NamedDesign kept = namedDesign(*m_line, m_report->target.study, *piece.design);
    kept.name = tr("Improved").toStdString();
    m_document.edit(tr("improvement"), [&](Project& project) {
        follow(piece.remedies, project.line);
        if (changesStudy) {
            project.studies.resize(m_document.studies().size());
            project.studies[m_document.studyIndex()] = asked;
        }
        addDesign(project, kept);
    });
    m_document.solveFor(piece.values);
    accept();
}

void AdviceDialog::save() {
    const std::shared_ptr<const AdviceReport> report = m_report;
    saveWhereAsked(this,
                   {tr("Export the improvements"),
                    tr("%1, improvements").arg(m_document.title()),
                    {{tr("PDF report"), "pdf"}, {tr("Excel workbook"), "xlsx"}}},
                   tr("The improvements could not be exported."), [&](const QString& path) {
                       if (path.endsWith(u".pdf", Qt::CaseInsensitive))
                           writeAdviceReport(m_document.title(), *m_line, *report, path, this);
                       else
                           io::writeWorkbook(std::array{io::sheetOf(
                                                 "Improvements", present::adviceTable(*m_line, *report, {}))},
                                             filePath(path));
                   });
}

} // namespace taktline::ui
