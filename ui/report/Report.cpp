#include "ui/report/Report.h"

#include "core/io/text/Files.h"
#include "core/model/Mix.h"
#include "core/present/AdviceTable.h"
#include "core/present/ChangeTables.h"
#include "core/present/Lanes.h"
#include "core/present/MachineTable.h"
#include "core/present/RuleSteps.h"
#include "core/present/StaffTables.h"
#include "core/present/StationTable.h"
#include "ui/common/Pictures.h"
#include "ui/common/Text.h"
#include "ui/common/Waiting.h"
#include "ui/common/WindowLanguage.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"
#include "ui/front/FrontColumns.h"
#include "ui/front/FrontPlot.h"
#include "ui/front/Verdict.h"
#include "ui/prefer/ChoiceWords.h"
#include "ui/report/InstructionPages.h"
#include "ui/report/ManagerPage.h"
#include "ui/report/Pages.h"
#include "ui/stations/MixTables.h"

#include <QBuffer>
#include <QDate>
#include <QLocale>
#include <QPdfWriter>
#include <QPrinter>

namespace taktline::ui {
namespace {

using Style = Pages::Style;

constexpr int plotHeight = 320;

QPageLayout pageOf(Paper paper) {
    return {QPageSize(paper == Paper::Letter ? QPageSize::Letter : QPageSize::A4),
            QPageLayout::Portrait,
            {16, 16, 16, 10},
            QPageLayout::Millimeter};
}

/// The plot is a widget, so it is drawn on the window's thread before the rest.
QPicture frontPicture(const ReportSubject& subject, const QPageLayout& page) {
    const SolvedStudy& answer = subject.answer;
    if (answer.study.minimize.size() < 2 || !subject.layout.hasDetails)
        return QPicture();
    FrontScene scene =
        frontScene(answer, subject.axes.value_or(firstAxes(answer)), judge(subject.project, answer));
    scene.landmarks = landmarksOf(*answer.line, {}, answer.study, scene.axes);
    FrontPlot plot;
    plot.setScene(std::move(scene));
    return plot.recorded({page.paintRectPixels(Pages::pixelsPerInch).width(), plotHeight});
}

QString footerOf(const QString& title) {
    return QCoreApplication::translate("Report", "%1 · %2")
        .arg(title.simplified(), QLocale().toString(QDate::currentDate(), QLocale::LongFormat));
}

void writeImprovements(Pages& pages, const CheckedLine& line, const AdviceReport& advice) {
    pages.text(QCoreApplication::translate("Report", "Improvements"), Style::Heading);
    pages.text(paragraphOf({present::targetText(line, advice.target.study, windowLanguage()),
                            present::adviceSummary(line, advice, windowLanguage())}));
    pages.table(textTable(present::adviceTable(line, advice, windowLanguage())));
}

class ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    ReportWriter(const ReportSubject& subject, QPagedPaintDevice& device)
        : m_subject(subject), m_figures(subject), m_judgement(judge(subject.project, m_answer)),
          m_pages(device, footerOf(subject.title)) {}

    void write(const QPicture& front) {
        if (m_subject.layout.hasSummary)
            writeManagerPage(m_pages, m_figures, m_judgement);
        if (m_subject.layout.hasDetails) {
            m_pages.newPage();
            if (m_study.minimize.size() > 1)
                writeFront(front);
            writeDesign();
            if (m_subject.advice && !present::piecesOf(*m_subject.advice).empty())
                writeImprovements(m_pages, m_line, *m_subject.advice);
        }
        if (m_subject.layout.hasInstructions)
            writeInstructions(m_pages, m_figures);
    }

private:
    void writeFront(const QPicture& front) {
        m_pages.text(Verdict(m_answer).headline, Style::Heading);
        m_pages.text(
            m_answer.result.status == Status::Optimal
                ? tr("No other trade-off exists. The ring marks the chosen design.")
                : tr("A longer search may find more or better designs. The ring marks the chosen design."));
        m_pages.figure(plotHeight, [&](QPainter& painter) { playBack(painter, front); });
        for (const ScenarioVerdict& verdict : m_judgement.verdicts)
            m_pages.text(tr("%1: %2 %3")
                             .arg(qString(verdict.scenario.name),
                                  ChoiceWords::meaning(verdict.scenario, m_study, m_metrics),
                                  ChoiceWords::outcome(verdict, m_answer)));
        writeFrontTable();
        if (const int chosen = m_answer.chosenIndex().value();
            m_study.minimize.size() == 2 && chosen + 1 < std::ssize(m_answer.result.front))
            m_pages.text(tr("The next design: %1")
                             .arg(ChoiceWords::step(m_chosen.values, m_answer.result.front[chosen + 1].values,
                                                    m_study.minimize, m_metrics)));
    }

    /// Of a long front, the designs around the chosen one.
    void writeFrontTable() {
        constexpr int mostRows = 14;
        const int count = static_cast<int>(m_answer.result.front.size());
        const int chosen = m_answer.chosenIndex().value();
        const int first = std::clamp(chosen - mostRows / 2, 0, std::max(0, count - mostRows));
        TextTable table{.rows = QList<QStringList>(std::min(count, mostRows))};
        for (const FrontColumn& column : frontColumns(m_answer, m_judgement)) {
            if (column.isNumber)
                table.numberColumns.insert(static_cast<int>(table.headings.size()));
            table.headings << column.heading;
            for (int row = 0; row < table.rows.size(); ++row)
                table.rows[row] << column.text(first + row);
        }
        table.wideColumn = static_cast<int>(table.headings.size()) - 1;
        m_pages.table(table, {chosen - first});
        if (count > mostRows)
            m_pages.text(
                tr("These are the %1 designs around the chosen one, of %L2.").arg(mostRows).arg(count),
                Style::Muted);
    }

    void writeDesign() {
        m_pages.text(tr("The chosen design"), Style::Heading);
        writeStationTable();
        writeList(tr("Steps of the rule %1").arg(qString(m_study.method)),
                  textTable(present::ruleStepTable(m_line, m_study, *m_chosen.design, m_language)));
        if (m_study.shape == Shape::U) {
            m_pages.text(
                tr("The U from above, with each task's time. A U that is wider than the page goes on in "
                   "the next row."),
                Style::Muted);
            m_figures.writeDiagram(m_pages, cellDiagram, *m_chosen.design, 150);
        }
        if (hasCrews(m_study.work))
            m_figures.writeDiagram(m_pages, ganttDiagram, *m_chosen.design, m_pages.height() / 2);

        if (m_figures.showsPeople())
            writeStaffing();
        writeList(tr("Operators"),
                  textTable(present::crewTable(m_line, m_study, *m_chosen.design, m_evaluation, m_language)));
        if (m_study.involves(Objective::Area))
            m_figures.writeStationChart(m_pages, Objective::Area);
        for (const Objective objective : m_line.objectives())
            if (loadOf(objective) && m_study.involves(objective) && !hasCrews(m_study.work))
                m_figures.writeStationChart(m_pages, objective);
        writeList(tr("Machines and operators"),
                  textTable(present::machineTable(m_line, m_study, *m_chosen.design, m_language)));
        writeMix();
        writeList(tr("Tasks to move"),
                  textTable(present::moveTable(m_line, m_study, *m_chosen.design, m_language)));
        writeList(tr("Equipment to buy"),
                  textTable(present::purchaseTable(m_line, m_study, m_evaluation, m_language)));
    }

    void writeStaffing() {
        m_pages.text(tr("Who stands where"), Style::Heading);
        if (const QString summary =
                paragraphOf(present::staffingSummary(m_line, m_study, *m_chosen.design, m_language));
            !summary.isEmpty())
            m_pages.text(summary);
        m_pages.table(textTable(present::staffingTable(m_line, m_study, *m_chosen.design, m_language)));
    }

    void writeStationTable() {
        using enum present::StationColumn;
        std::vector<int> numbers(m_chosen.design->stations.size());
        std::ranges::transform(m_chosen.design->stations, numbers.begin(), &Station::number);
        m_pages.table(
            textTable(present::StationTable(m_line, m_study, *m_chosen.design, m_evaluation, m_language)
                          .of(std::array{Number, Time, Idle, Copies, Tasks}, numbers)));
    }

    void writeMix() {
        if (m_line.productCount() > 0) {
            QStringList shares;
            for (const Product& product : m_line.data().products)
                shares << Words::product(product) + u' ' + percentText(shareOfDemand(m_line.data(), product));
            m_pages.makeRoom(m_pages.height() / 2);
            m_pages.text(tr("Products"), Style::Heading);
            m_pages.text(tr("The mix is %1. %2")
                             .arg(Words::list(shares), MixTables::overloads(m_line, m_study, m_evaluation)));
            m_pages.table(MixTables::productLoads(m_line, m_study, m_evaluation));
        }
        if (hasCategories(m_line.data())) {
            m_pages.makeRoom(m_pages.height() / 2);
            m_pages.text(tr("Kinds of work"), Style::Heading);
            m_figures.writeStationChart(m_pages, Objective::CycleTime, true);
            m_pages.table(MixTables::workKinds(m_line, *m_chosen.design));
        }
    }

    void writeList(const QString& heading, const TextTable& table) {
        if (table.rows.isEmpty())
            return;
        m_pages.text(heading, Style::Heading);
        m_pages.table(table);
    }

    const present::Language& m_language = windowLanguage();
    const ReportSubject& m_subject;
    const DesignFigures m_figures;
    const SolvedStudy& m_answer = m_subject.answer;
    const CheckedLine& m_line = m_figures.line;
    const Metrics& m_metrics = m_line.metrics();
    const Study& m_study = m_figures.study;
    const FrontPoint& m_chosen = m_figures.point;
    const Evaluation& m_evaluation = m_figures.evaluation;
    Judgement m_judgement;
    Pages m_pages;
};

void writePdf(const QString& path, const QString& title, Paper paper, QWidget* window,
              const std::function<void(QPagedPaintDevice&)>& fill) {
    const auto write = [&] {
        QBuffer bytes;
        bytes.open(QIODevice::WriteOnly);
        QPdfWriter writer(&bytes);
        setUpPaper(writer, paper);
        writer.setResolution(Pages::pixelsPerInch);
        writer.setTitle(title);
        writer.setCreator("Taktline");
        fill(writer);
        io::ReplacementFile(filePath(path)).commit(bytes.data().toStdString());
    };
    if (window)
        waitFor(window, ReportWriter::tr("Writing the report…"), write);
    else
        write();
}

} // namespace

Paper usualPaper() {
    return QLocale().measurementSystem() == QLocale::ImperialUSSystem ? Paper::Letter : Paper::A4;
}

void setUpPaper(QPagedPaintDevice& device, Paper paper) {
    device.setPageLayout(pageOf(paper));
}

void paintReport(const ReportSubject& subject, QPrinter& printer) {
    printer.setResolution(Pages::pixelsPerInch);
    const QPicture front = frontPicture(subject, printer.pageLayout());
    ReportWriter(subject, printer).write(front);
}

void writeReport(const ReportSubject& subject, const QString& path, QWidget* window) {
    const QPicture front = frontPicture(subject, pageOf(subject.layout.paper));
    writePdf(path, subject.title, subject.layout.paper, window,
             [&](QPagedPaintDevice& device) { ReportWriter(subject, device).write(front); });
}

void writeAdviceReport(const QString& title, const CheckedLine& line, const AdviceReport& advice,
                       const QString& path, QWidget* window) {
    writePdf(path, title, usualPaper(), window, [&](QPagedPaintDevice& device) {
        Pages pages(device, footerOf(title));
        pages.text(title, Style::Title);
        writeImprovements(pages, line, advice);
    });
}

void reportProjectFile(const QString& projectPath, const QString& path, io::PersonalData personalData,
                       const ReportLayout& layout) {
    Document document;
    document.reset(io::loadProject(filePath(projectPath)), projectPath);
    const auto hasDesign = [&] { return document.answer() && document.answer()->chosen(); };
    for (int study = 0; study < std::ssize(document.studies()) && !hasDesign(); ++study)
        document.setStudyIndex(study);
    const std::shared_ptr<const SolvedStudy> answer = document.answer();
    if (!hasDesign())
        throw InputError(
            "The project holds no solved study with a design to report. Solve one and save it first.",
            projectPath.toStdString());
    writeReport({document.title(),
                 document.project(),
                 *answer,
                 document.isOutOfDate(),
                 {},
                 personalData,
                 nullptr,
                 layout},
                path);
}

} // namespace taktline::ui
