#include "ui/report/InstructionPages.h"

#include "core/present/ChangeTables.h"
#include "core/present/Instructions.h"
#include "core/present/StationTable.h"
#include "ui/common/Text.h"
#include "ui/common/WindowLanguage.h"
#include "ui/stations/MixTables.h"
#include "ui/stations/StationSymbols.h"

#include <QDate>
#include <QLocale>

namespace taktline::ui {
namespace {

class InstructionWriter {
    Q_DECLARE_TR_FUNCTIONS(InstructionPages)

public:
    explicit InstructionWriter(const DesignFigures& figures)
        : m_figures(figures), m_line(figures.line), m_study(figures.study),
          m_takt(m_study.fixedTakt().value_or(figures.evaluation.values.cycleTime)),
          m_instructions(m_line, m_study, figures.design, figures.showsPeople(), windowLanguage()) {
        const QString revision = figures.subject.layout.revision.simplified();
        m_stamp = tr("%1 · Work instruction · %2 · Revision %3")
                      .arg(figures.subject.title.simplified(),
                           QLocale().toString(QDate::currentDate(), QLocale::LongFormat),
                           revision.isEmpty() ? qString(m_instructions.revision()) : revision);
    }

    void write(Pages& pages, std::size_t place) const {
        const Station& station = m_figures.design.stations[place];
        const StationFigures& figures = m_figures.evaluation.stations[place];
        const present::Table steps = m_instructions.steps(station);
        pages.text(tr("Station %1")
                       .arg(qString(present::stationText(m_line, m_study, station.number, windowLanguage()))
                                .simplified()),
                   Pages::Style::Title);
        pages.text(m_stamp, Pages::Style::Muted);
        writeStrip(pages, figures);
        if (const std::string people = m_instructions.people(station, m_takt); !people.empty())
            pages.text(qString(people));
        if (isTimed(m_study.work))
            m_figures.writeDiagram(pages, ganttDiagram, {{station}}, pages.height() / 4);
        else if (hasWorkCombination(m_line.data(), m_study))
            m_figures.writeDiagram(pages, combinationDiagram, {{station}}, pages.height());
        else
            writeTimeBar(pages, station, steps);
        std::set<int> arrivals;
        for (int row = 0; row < std::ssize(station.tasks); ++row)
            if (isNew(station, row))
                arrivals.insert(row);
        pages.table(textTable(steps, u'\n'), arrivals, Pages::Style::Body);
        if (const QString departures = paragraphOf(m_instructions.departures(station)); !departures.isEmpty())
            pages.text(departures);
        if (m_line.productCount() > 0)
            pages.table(MixTables::productLoads(
                m_line, m_study, {.values = m_figures.evaluation.values, .stations = {figures}}));
    }

private:
    bool isNew(const Station& station, int step) const {
        return m_line.currentStationCount() > 0 &&
               m_line.currentStation(station.tasks[step]) != station.number;
    }
    QString time(Decimal value) const {
        return withUnit(numberText(value), qString(m_line.data().units.time));
    }

    void writeStrip(Pages& pages, const StationFigures& figures) const {
        using enum present::StationColumn;
        std::vector columns{Copies, Area, Demands};
        if (figures.copies == 1 && !hasCrews(m_study.work))
            std::erase(columns, Copies);
        if (m_line.totalArea() == Decimal())
            std::erase(columns, Area);
        const TextTable row = textTable(
            present::StationTable(m_line, m_study, m_figures.design, m_figures.evaluation, windowLanguage())
                .of(columns, {&figures.number, 1}));
        QList<std::pair<QString, QString>> strip;
        for (int column = 0; column < row.headings.size(); ++column)
            strip.append({row.headings[column], row.rows.front()[column]});
        const QString unit = qString(m_line.data().units.time);
        strip.prepend({headingWithUnit(figures.copies > 1 ? tr("Time a unit") : tr("Time"), unit),
                       numberText(m_instructions.shown(figures.time))});
        strip.insert(1,
                     {headingWithUnit(m_study.fixedTakt() ? tr("Takt") : tr("Cycle time of the line"), unit),
                      numberText(m_instructions.shown(m_takt))});
        strip.insert(
            2, {headingWithUnit(tr("Spare"), unit), numberText(m_instructions.shown(m_takt - figures.time))});
        pages.figures(strip);
    }

    /// The steps from left to right, up to the time that one operator has.
    void writeTimeBar(Pages& pages, const Station& station, const present::Table& steps) const {
        constexpr double height = 26;
        constexpr double captionHeight = 16;
        const auto timeOf = [&](int step) {
            return std::get<Decimal>(steps.rows[step][present::Instructions::Time]);
        };
        const Decimal allowed = m_takt * station.copies;
        Decimal work;
        for (int step = 0; step < std::ssize(steps.rows); ++step)
            work += timeOf(step);
        const double scale =
            (pages.width() - 2) / std::max({allowed, work, Decimal::fromTicks(1)}).toDouble();
        pages.figure(height + captionHeight, [&](QPainter& painter) {
            const Theme& theme = Theme::light();
            const double end = scale * allowed.toDouble();
            painter.fillRect(QRectF(0, 0, end, height), theme.window);
            QRectF box(0, 0, 0, height);
            painter.setPen(theme.text);
            for (int step = 0; step < std::ssize(steps.rows); ++step) {
                box = {box.right(), 0, scale * timeOf(step).toDouble(), height};
                painter.fillRect(box.adjusted(0, 0, -std::min(1.0, box.width()), 0),
                                 isNew(station, step) ? symbols::movedColour(theme)
                                 : step % 2 == 0      ? theme.segment
                                                      : theme.otherSegment);
                if (const QString number = QString::number(step + 1);
                    pages.figureMetrics().horizontalAdvance(number) + 2 < box.width())
                    painter.drawText(box, Qt::AlignCenter, number);
            }
            painter.fillRect(QRectF(end, -3, 2, height + 6), theme.text);
            painter.setPen(theme.mutedText);
            const QRectF captions(0, height + 3, end, captionHeight);
            painter.drawText(captions, Qt::AlignLeft, tr("The steps by their time"));
            painter.drawText(captions, Qt::AlignRight, time(allowed));
        });
    }

    const DesignFigures& m_figures;
    const CheckedLine& m_line;
    const Study& m_study;
    Decimal m_takt;
    present::Instructions m_instructions;
    QString m_stamp;
};

} // namespace

void writeInstructions(Pages& pages, const DesignFigures& figures) {
    const InstructionWriter writer(figures);
    pages.newPage();
    for (std::size_t place = 0; place < figures.design.stations.size(); ++place) {
        const auto write = [&](Pages& onto) { writer.write(onto, place); };
        if (figures.subject.layout.sharesPages)
            pages.keepTogether(write);
        else {
            pages.newPage();
            write(pages);
        }
    }
}

} // namespace taktline::ui
