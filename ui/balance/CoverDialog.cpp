#include "ui/balance/CoverDialog.h"

#include "core/io/sheets/PresentedSheets.h"
#include "core/present/StaffTables.h"
#include "core/run/CoverRun.h"
#include "ui/common/FileDialogs.h"
#include "ui/common/Text.h"
#include "ui/common/TextTable.h"
#include "ui/common/Widgets.h"
#include "ui/common/WindowLanguage.h"
#include "ui/document/Document.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTableView>

namespace taktline::ui {

void CoverDialog::run(const Document& document, QWidget* parent) {
    CoverDialog(document, parent).exec();
}

CoverDialog::CoverDialog(const Document& document, QWidget* parent)
    : QDialog(parent), m_line(document.checkedLine()), m_summary(makeParagraph({}, TextRole::Note)),
      m_table(makeTable()), m_progress(new QProgressBar) {
    setWindowTitle(tr("Cover for absences"));
    resize(110 * fontMetrics().averageCharWidth(), 30 * fontMetrics().height());
    m_summary->setObjectName("coverSummary");
    m_table->setObjectName("coverTable");
    m_table->setAccessibleName(tr("What each absence would cost"));
    m_progress->setFormat(tr("%v of %m people"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_stop = buttons->addButton(tr("&Stop"), QDialogButtonBox::ActionRole);
    m_stop->setObjectName("stopCover");
    m_save = buttons->addButton(tr("&Export…"), QDialogButtonBox::ActionRole);
    m_save->setEnabled(false);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_summary);
    column->addWidget(inCard(m_table), 1);
    column->addWidget(m_progress);
    column->addWidget(buttons);
    connect(m_stop, &QPushButton::clicked, &m_job, &BackgroundJob::stop);
    connect(&m_job, &BackgroundJob::finished, this, &CoverDialog::finish);
    connect(m_save, &QPushButton::clicked, this, &CoverDialog::save);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    start(document);
}

void CoverDialog::start(const Document& document) {
    RunOptions options = document.runOptions();
    options.timeLimit = std::max(options.timeLimit, std::chrono::duration<double>(m_line->personCount()));
    m_job.start([this, options, study = document.study()](const std::stop_token& stop,
                                                          const BackgroundJob::Post& post) {
        workOutCover(*m_line, study, options, stop,
                     [&](const CoverReport& report) { post([this, report] { showReport(report); }); });
    });
}

void CoverDialog::showReport(const CoverReport& report) {
    m_report = report;
    m_summary->setText(qString(present::coverSummary(*m_line, report, windowLanguage())));
    showTable(*m_table, textTable(present::coverTable(*m_line, report, windowLanguage())));
    m_progress->setMaximum(static_cast<int>(report.absences.size()));
    m_progress->setValue(static_cast<int>(std::ranges::count_if(
        report.absences, [](const CoverReport::Absence& each) { return each.without.has_value(); })));
}

void CoverDialog::finish(const QString& error) {
    m_progress->hide();
    m_stop->hide();
    m_save->setEnabled(error.isEmpty());
    if (!error.isEmpty())
        m_summary->setText(error);
}

void CoverDialog::save() {
    saveWhereAsked(this, {tr("Export the cover report"), tr("Cover"), {{tr("Excel workbook"), "xlsx"}}},
                   tr("The report could not be exported."), [&](const QString& path) {
                       io::writeWorkbook(
                           std::array{io::sheetOf("Cover", present::coverTable(*m_line, m_report, {}))},
                           filePath(path));
                   });
}

} // namespace taktline::ui
