#include "ui/report/ReportDialog.h"

#include "core/present/Instructions.h"
#include "ui/common/FileDialogs.h"
#include "ui/common/Messages.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/WindowLanguage.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPrintDialog>
#include <QPrintPreviewWidget>
#include <QPushButton>
#include <QSettings>

namespace taktline::ui {
namespace {

constexpr const char* paperSetting = "report/letterPaper";

} // namespace

QString ReportDialog::run(const ReportSubject& subject, QWidget* parent) {
    ReportDialog dialog(subject, parent);
    dialog.exec();
    // It must not outlive its printer.
    delete dialog.m_preview;
    return dialog.m_path;
}

ReportDialog::ReportDialog(const ReportSubject& subject, QWidget* parent)
    : QDialog(parent), m_subject(subject), m_preview(new QPrintPreviewWidget(&m_printer)),
      m_paper(new QComboBox), m_revision(new QLineEdit), m_count(makeLabel({}, TextRole::Muted)),
      m_print(new QPushButton(tr("&Print…"))), m_save(new QPushButton(tr("&Save as PDF…"))) {
    setWindowTitle(tr("Report"));
    resize(qRound(parent->width() * 0.8), qRound(parent->height() * 0.92));
    m_preview->setObjectName("reportPreview");
    m_preview->setAccessibleName(tr("The pages of the report"));
    auto* row = new QHBoxLayout(this);
    row->addLayout(makeOptions());
    row->addWidget(m_preview, 1);
    connect(m_preview, &QPrintPreviewWidget::paintRequested, this,
            [this](QPrinter* printer) { paintReport(this->subject(), *printer); });
    connect(m_preview, &QPrintPreviewWidget::previewChanged, this, [this] {
        m_count->setText(tr("Page %1 of %2").arg(m_preview->currentPage()).arg(m_preview->pageCount()));
    });
    m_pause.setSingleShot(true);
    m_pause.setInterval(200);
    connect(&m_pause, &QTimer::timeout, m_preview, &QPrintPreviewWidget::updatePreview);
    setUpPaper(m_printer, this->subject().layout.paper);
    m_preview->setZoomMode(QPrintPreviewWidget::FitToWidth);
    m_save->setFocus();
}

QCheckBox* ReportDialog::addTick(QLayout& layout, const char* name, const QString& text, bool ticked) {
    auto* tick = new QCheckBox(text);
    tick->setObjectName(name);
    tick->setChecked(ticked);
    layout.addWidget(tick);
    connect(tick, &QCheckBox::toggled, this, &ReportDialog::takeOptions);
    return tick;
}

QLayout* ReportDialog::makeOptions() {
    const SolvedStudy& answer = m_subject.answer;
    auto* column = new QVBoxLayout;
    column->addWidget(makeLabel(tr("Pages"), TextRole::Strong));
    m_summary = addTick(*column, "reportSummary", tr("For the &manager"), true);
    m_details = addTick(*column, "reportDetails", tr("The &design in detail"), true);
    m_instructions = addTick(*column, "reportInstructions", tr("&Work instructions"), true);
    column->addSpacing(12);
    m_shared = addTick(*column, "sharePages", tr("S&hort stations share a page"), true);
    m_people = addTick(*column, "withPersonalData", tr("&Name the people and their paces"), true);
    if (!answer.study.staff)
        m_people->hide();
    m_paper->setObjectName("reportPaper");
    m_paper->addItems({tr("A4"), tr("Letter")});
    m_paper->setCurrentIndex(QSettings().value(paperSetting, usualPaper() == Paper::Letter).toBool() ? 1 : 0);
    m_revision->setObjectName("reportRevision");
    m_revision->setProperty("field", true);
    m_revision->setToolTip(
        tr("Without one of yours, it is a code that changes whenever the instructions do."));
    m_revision->setPlaceholderText(qString(
        present::Instructions(*answer.line, answer.study, *answer.chosen()->design, false, windowLanguage())
            .revision()));
    auto* fields = new QFormLayout;
    fields->addRow(tr("P&aper"), m_paper);
    fields->addRow(tr("&Revision"), m_revision);
    column->addLayout(fields);
    column->addStretch();
    column->addWidget(m_count);
    auto* close = new QPushButton(tr("Close"));
    for (QPushButton* button : {m_save, m_print, close})
        column->addWidget(button);
    m_save->setObjectName("saveReport");
    m_save->setProperty("primary", true);
    m_save->setDefault(true);
    m_print->setObjectName("printReport");
    connect(m_paper, &QComboBox::currentIndexChanged, this, [this](int index) {
        QSettings().setValue(paperSetting, index == 1);
        takeOptions();
    });
    connect(m_revision, &QLineEdit::textEdited, this, &ReportDialog::takeOptions);
    connect(m_save, &QPushButton::clicked, this, &ReportDialog::save);
    connect(m_print, &QPushButton::clicked, this, &ReportDialog::print);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    return column;
}

ReportSubject ReportDialog::subject() const {
    ReportSubject chosen = m_subject;
    chosen.personalData = m_people->isChecked() ? io::PersonalData::Included : io::PersonalData::LeftOut;
    chosen.layout = {m_paper->currentIndex() == 1 ? Paper::Letter : Paper::A4,
                     m_revision->text(),
                     m_summary->isChecked(),
                     m_details->isChecked(),
                     m_instructions->isChecked(),
                     m_shared->isChecked()};
    return chosen;
}

void ReportDialog::takeOptions() {
    const bool hasPages = m_summary->isChecked() || m_details->isChecked() || m_instructions->isChecked();
    m_save->setEnabled(hasPages);
    m_print->setEnabled(hasPages);
    m_shared->setEnabled(m_instructions->isChecked());
    m_revision->setEnabled(m_instructions->isChecked());
    setUpPaper(m_printer, subject().layout.paper);
    m_pause.start();
}

void ReportDialog::print() {
    QPrintDialog choice(&m_printer, this);
    choice.setOption(QPrintDialog::PrintPageRange, false);
    if (choice.exec() != Accepted)
        return;
    m_printer.setDocName(m_subject.title);
    paintReport(subject(), m_printer);
    if (m_printer.printerState() == QPrinter::Error)
        showError(this, tr("The report could not be printed."),
                  tr("Check the printer, or save the report as a PDF."));
    else
        accept();
}

void ReportDialog::save() {
    m_pause.stop();
    m_path = saveWhereAsked(this, {tr("Write the report"), m_subject.title, {{tr("PDF report"), "pdf"}}},
                            tr("The report could not be written."),
                            [&](const QString& path) { writeReport(subject(), path, this); });
    if (!m_path.isEmpty())
        accept();
}

} // namespace taktline::ui
