#include "ui/report/Report.h"

#include "core/io/text/Files.h"
#include "core/model/KeyFigures.h"
#include "core/model/Mix.h"
#include "core/model/Staffing.h"
#include "core/present/AdviceTable.h"
#include "core/present/ChangeTables.h"
#include "core/present/Figures.h"
#include "core/present/Lanes.h"
#include "core/present/MachineTable.h"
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
#include "ui/report/Pages.h"
#include "ui/stations/Diagram.h"
#include "ui/stations/MixTables.h"
#include "ui/stations/StationPainter.h"

#include <QBuffer>
#include <QDate>
#include <QLocale>

namespace taktline::ui {
namespace {

using Style = Pages::Style;

constexpr int plotHeight = 320;

/// The plot is a widget, so it is drawn on the window's thread before the rest.
QPicture frontPicture(const ReportSubject& subject) {
    const SolvedStudy& answer = subject.answer;
    if (answer.study.minimize.size() < 2)
        return QPicture();
    FrontScene scene =
        frontScene(answer, subject.axes.value_or(firstAxes(answer)), judge(subject.project, answer));
    scene.landmarks = landmarksOf(*answer.line, {}, answer.study, scene.axes);
    FrontPlot plot;
    plot.setScene(std::move(scene));
    QBuffer unused;
    unused.open(QIODevice::WriteOnly);
    return plot.recorded({qRound(Pages(unused, {}, {}).width()), plotHeight});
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
    ReportWriter(const ReportSubject& subject, QIODevice& device)
        : m_subject(subject), m_answer(subject.answer), m_line(*m_answer.line), m_metrics(m_line.metrics()),
          m_study(m_answer.study), m_chosen(*m_answer.chosen()),
          m_evaluation(evaluate(m_line, m_study, *m_chosen.design)),
          m_judgement(judge(subject.project, m_answer)),
          m_pages(device, subject.title, footerOf(subject.title)) {}

    void write(const QPicture& front) {
        writeQuestion();
        if (m_study.minimize.size() > 1) {
            writeFront(front);
            m_pages.newPage();
        }
        writeDesign();
        if (m_subject.advice && !present::piecesOf(*m_subject.advice).empty())
            writeImprovements(m_pages, m_line, *m_subject.advice);
        for (std::size_t place = 0; place < m_chosen.design->stations.size(); ++place)
            writeStation(m_chosen.design->stations[place], m_evaluation.stations[place]);
    }

private:
    bool showsPeople() const { return m_study.staff && m_subject.personalData == io::PersonalData::Included; }
    QString time(Decimal value) const { return withUnit(numberText(value), qString(m_metrics.time)); }

    void writeQuestion() {
        m_pages.text(m_subject.title, Style::Title);
        m_pages.text(tr("%L1 tasks, %2 of work").arg(m_line.taskCount()).arg(time(m_line.totalTime())),
                     Style::Muted);
        m_pages.text(tr("The question"), Style::Heading);
        m_pages.text(Words::question(m_study, m_metrics));
        for (const std::string& note : present::notesOnIgnored(m_line.data(), m_study, m_language))
            m_pages.text(qString(note));
        if (m_subject.outOfDate)
            m_pages.text(tr("Out of date: the line or the question has changed since this was solved."));
    }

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
        m_pages.table(table, chosen - first);
        if (count > mostRows)
            m_pages.text(
                tr("These are the %1 designs around the chosen one, of %L2.").arg(mostRows).arg(count),
                Style::Muted);
    }

    void writeDesign() {
        m_pages.text(tr("The chosen design"), Style::Heading);
        m_pages.text(m_study.minimize.empty() ? tr("It keeps every limit and rule.")
                     : m_chosen.proven
                         ? tr("Proven optimal: no design beats it.")
                         : tr("The best found, but not proven optimal: a better design may exist."));
        const int chosen = m_answer.chosenIndex().value();
        if (m_study.minimize.size() == 2 && chosen + 1 < std::ssize(m_answer.result.front))
            m_pages.text(tr("The next design: %1")
                             .arg(ChoiceWords::step(m_chosen.values, m_answer.result.front[chosen + 1].values,
                                                    m_study.minimize, m_metrics)));
        QList<std::pair<QString, QString>> figures;
        if (m_line.currentStationCount() > 0) {
            m_pages.table(textTable(present::besideToday(m_line, m_study, m_evaluation, m_language)));
            for (const std::string& note : present::notesOnToday(m_line, m_study, m_language))
                m_pages.text(qString(note), Style::Muted);
        } else {
            for (const present::Figure& figure :
                 present::figuresOf(m_line, m_study, m_evaluation, m_language))
                figures.append({qString(figure.name), qString(m_language.text(figure.value, figure.unit))});
        }
        if (!m_judgement.costs.empty()) {
            figures.append(
                {tr("Cost a year"), ChoiceWords::yearlyCost(m_judgement.costs[chosen].yearly, m_metrics)});
            if (const std::optional<double> perUnit = m_judgement.costs[chosen].perUnit)
                figures.append({tr("Cost a unit"), ChoiceWords::unitCost(*perUnit, m_metrics)});
        }
        if (!figures.isEmpty())
            m_pages.figures(figures);
        if (m_study.work == Work::Parallel)
            m_pages.text(
                tr("Station efficiency counts the time until a station's last task ends, and no people."),
                Style::Muted);
        if (m_study.shape == Shape::U) {
            m_pages.text(
                tr("The U from above, with each task's time. A U that is wider than the page goes on in "
                   "the next row."),
                Style::Muted);
            writeDiagram(cellDiagram, *m_chosen.design, 150);
        }
        if (hasCrews(m_study.work))
            writeDiagram(ganttDiagram, *m_chosen.design, m_pages.height() / 2);
        else
            writeStationChart(Objective::CycleTime);
        if (showsPeople())
            writeStaffing();
        writeList(tr("Operators"),
                  textTable(present::crewTable(m_line, m_study, *m_chosen.design, m_evaluation, m_language)));
        if (m_study.involves(Objective::Area))
            writeStationChart(Objective::Area);
        for (const Objective objective : m_line.objectives())
            if (loadOf(objective) && m_study.involves(objective) && !hasCrews(m_study.work))
                writeStationChart(objective);
        writeList(tr("Machines and operators"),
                  textTable(present::machineTable(m_line, m_study, *m_chosen.design, m_language)));
        writeMix();
        writeList(tr("Tasks to move"),
                  textTable(present::moveTable(m_line, m_study, *m_chosen.design, m_language)));
        writePurchases(m_evaluation);
    }

    void writeStaffing() {
        m_pages.text(tr("Who stands where"), Style::Heading);
        if (const QString summary =
                paragraphOf(present::staffingSummary(m_line, m_study, *m_chosen.design, m_language));
            !summary.isEmpty())
            m_pages.text(summary);
        m_pages.table(textTable(present::staffingTable(m_line, m_study, *m_chosen.design, m_language)));
    }

    void writePurchases(const Evaluation& evaluation) {
        writeList(tr("Equipment to buy"),
                  textTable(present::purchaseTable(m_line, m_study, evaluation, m_language)));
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
            writeStationChart(Objective::CycleTime, true);
            m_pages.table(MixTables::workKinds(m_line, *m_chosen.design));
        }
    }

    void writeStationChart(Objective quantity, bool byKind = false) {
        constexpr double chartHeight = 330;
        StationBars bars = stationBars(m_answer.line, m_study, *m_chosen.design, quantity, byKind);
        if (!showsPeople())
            bars.leaveOutPeople();
        m_pages.figure(chartHeight, [&](QPainter& painter) {
            paintStations(painter, {bars, {0, 0, m_pages.width(), chartHeight}, m_pages.figureMetrics()},
                          Theme::light());
        });
    }

    void writeDiagram(DiagramMaker maker, const Design& design, double height) {
        DiagramScene scene = diagramScene(m_answer.line, m_study, design, m_evaluation);
        if (!showsPeople()) {
            scene.namesPeople = false;
            scene.times = workedTimes(m_line, {});
        }
        const std::unique_ptr<Diagram> diagram =
            maker(scene, {m_pages.width(), height}, m_pages.figureMetrics());
        for (const QRectF& part : diagram->partsWithin({m_pages.width(), m_pages.height() / 5})) {
            // One station may be wider than the page.
            const double scale =
                std::min({1.0, m_pages.width() / part.width(), m_pages.height() / part.height()});
            m_pages.figure(scale * part.height(), [&](QPainter& painter) {
                painter.setRenderHint(QPainter::Antialiasing);
                painter.scale(scale, scale);
                painter.translate(-part.topLeft());
                painter.setClipRect(part);
                diagram->paint(painter, Theme::light(), std::nullopt);
            });
        }
    }

    void writeList(const QString& heading, const TextTable& table) {
        if (table.rows.isEmpty())
            return;
        m_pages.text(heading, Style::Heading);
        m_pages.table(table);
    }

    void writeStation(const Station& station, const StationFigures& figures) {
        m_pages.newPage();
        m_pages.text(
            tr("Station %1")
                .arg(qString(present::stationText(m_line, m_study, station.number, m_language)).simplified()),
            Style::Title);
        const Decimal cycle = m_evaluation.values.cycleTime;
        using enum present::StationColumn;
        std::vector columns{Time, Idle, Copies, Area, Demands};
        if (m_line.totalArea() == Decimal())
            std::erase(columns, Area);
        const TextTable row =
            textTable(present::StationTable(m_line, m_study, *m_chosen.design, m_evaluation, m_language)
                          .of(columns, {&station.number, 1}));
        QList<std::pair<QString, QString>> strip;
        for (int column = 0; column < row.headings.size(); ++column)
            strip.append({row.headings[column], row.rows.front()[column]});
        strip.insert(
            2, {headingWithUnit(tr("Cycle time of the line"), qString(m_metrics.time)), numberText(cycle)});
        m_pages.figures(strip);
        if (showsPeople())
            m_pages.text((station.copies > 1 ? tr("Side by side here: %1. Each does all these tasks on a "
                                                  "unit of their own. The times are their mean.")
                                             : tr("At this station: %1. The times are their own."))
                             .arg(qString(present::teamText(m_line, station))));
        else if (m_study.staff)
            m_pages.text(tr("The tasks have their standard times here."), Style::Muted);
        else if (station.copies > 1)
            m_pages.text(tr("%1 operators work side by side here. Each does all these tasks on one unit in "
                            "%1, and has %2 for it.")
                             .arg(QString::number(station.copies), time(cycle * station.copies)));
        if (isTimed(m_study.work))
            writeDiagram(ganttDiagram, {{station}}, m_pages.height() / 4);
        else if (hasWorkCombination(m_line.data(), m_study))
            writeDiagram(combinationDiagram, {{station}}, m_pages.height());
        m_pages.table(tasksOf(station));
        writeList(
            tr("Products"),
            MixTables::productLoads(m_line, m_study, {.values = m_evaluation.values, .stations = {figures}}));
        writePurchases({.stations = {figures}});
    }

    TextTable tasksOf(const Station& station) const {
        const QString unit = qString(m_metrics.time);
        TextTable table{.headings = {tr("Step"), tr("Task"), tr("Name"), headingWithUnit(tr("Start"), unit),
                                     headingWithUnit(tr("Time"), unit), tr("Position"), tr("Equipment"),
                                     qString(present::laneHeading(m_study, m_language)), tr("Details")},
                        .numberColumns = {0, 3, 4},
                        .wideColumn = 2};
        const std::vector<present::Lane> lanes = table.headings[7].isEmpty()
                                                     ? std::vector<present::Lane>()
                                                     : present::lanesOf(m_line, m_study, station, m_language);
        const std::vector<Decimal> times = workedTimes(m_line, showsPeople() ? Design{{station}} : Design());
        const std::vector<Decimal> starts = workedStarts(station, times);
        for (std::size_t order = 0; order < station.tasks.size(); ++order) {
            const Task& task = m_line.task(station.tasks[order]);
            QStringList equipment;
            for (const UnitIndex needed : m_line.unitsNeeded(station.tasks[order])) {
                const Equipment& kind = m_line.data().equipment[m_line.units()[needed].equipment];
                equipment << Words::equipment(kind);
            }
            table.rows.append({QString::number(order + 1), qString(task.id), qString(task.name),
                               numberText(starts[order]), numberText(times[station.tasks[order]]),
                               qString(task.position), equipment.join(", "),
                               qString(present::lanesText(lanes, static_cast<int>(order), m_language)),
                               Words::ownDetails(task, m_line.data()).join(u'\n')});
        }
        // The last four columns mean nothing on many lines.
        for (const int column : {8, 7, 6, 5}) {
            if (std::ranges::any_of(table.rows,
                                    [&](const QStringList& row) { return !row[column].isEmpty(); }))
                continue;
            table.headings.removeAt(column);
            for (QStringList& row : table.rows)
                row.removeAt(column);
        }
        return table;
    }

    const present::Language& m_language = windowLanguage();
    const ReportSubject& m_subject;
    const SolvedStudy& m_answer;
    const CheckedLine& m_line;
    const Metrics& m_metrics;
    const Study& m_study;
    const FrontPoint& m_chosen;
    Evaluation m_evaluation;
    Judgement m_judgement;
    Pages m_pages;
};

void writePdf(const QString& path, QWidget* window, const std::function<void(QIODevice&)>& fill) {
    const auto write = [&] {
        QBuffer bytes;
        bytes.open(QIODevice::WriteOnly);
        fill(bytes);
        io::ReplacementFile(filePath(path)).commit(bytes.data().toStdString());
    };
    if (window)
        waitFor(window, ReportWriter::tr("Writing the report…"), write);
    else
        write();
}

} // namespace

void writeReport(const ReportSubject& subject, const QString& path, QWidget* window) {
    const QPicture front = frontPicture(subject);
    writePdf(path, window, [&](QIODevice& device) { ReportWriter(subject, device).write(front); });
}

void writeAdviceReport(const QString& title, const CheckedLine& line, const AdviceReport& advice,
                       const QString& path, QWidget* window) {
    writePdf(path, window, [&](QIODevice& device) {
        Pages pages(device, title, footerOf(title));
        pages.text(title, Style::Title);
        writeImprovements(pages, line, advice);
    });
}

void reportProjectFile(const QString& projectPath, const QString& path, io::PersonalData personalData) {
    Document document;
    document.reset(io::loadProject(filePath(projectPath)), projectPath);
    const std::shared_ptr<const SolvedStudy> answer = document.answer();
    if (!answer || !answer->chosen())
        throw InputError("The project holds no solved study to report. Solve one and save it first.",
                         projectPath.toStdString());
    writeReport({document.title(), document.project(), *answer, document.isOutOfDate(), {}, personalData},
                path);
}

} // namespace taktline::ui
