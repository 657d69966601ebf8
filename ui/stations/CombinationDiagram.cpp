#include "ui/common/Legend.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/stations/Diagram.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPainterPath>

#include <cmath>
#include <numbers>

namespace taktline::ui {
namespace {

/// The three lines of standard work: solid, dashed and wavy.
void drawManual(QPainter& painter, const QLineF& line, const QColor& ink) {
    painter.setPen(QPen(ink, 6, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(line);
}

void drawMachine(QPainter& painter, const QLineF& line, const Theme& theme) {
    painter.setPen(QPen(theme.text, 1.6, Qt::DashLine, Qt::FlatCap));
    painter.drawLine(line);
}

void drawWalking(QPainter& painter, const QLineF& line, const Theme& theme) {
    constexpr double waveLength = 8;
    const int steps = 8 * std::max(1, qRound(line.length() / waveLength));
    const QPointF across = line.length() > 0 ? QPointF(-line.dy(), line.dx()) / line.length() : QPointF();
    QPainterPath wave(line.p1());
    for (int step = 1; step <= steps; ++step)
        wave.lineTo(line.pointAt(static_cast<double>(step) / steps) +
                    1.8 * std::sin(step * std::numbers::pi / 4) * across);
    painter.strokePath(wave, QPen(theme.attention, 1.4));
}

QLineF middleLineOf(const QRectF& box) {
    return {box.left(), box.center().y(), box.right(), box.center().y()};
}

/// A table for each station with a row for each task, and the task's times drawn beside it. The walk to a
/// task comes first, and its machine starts when the operator is done.
class CombinationDiagram : public Diagram {
    Q_DECLARE_TR_FUNCTIONS(CombinationDiagram)

public:
    CombinationDiagram(const DiagramScene& scene, const QSizeF& room, const QFontMetricsF& metrics)
        : Diagram(scene, metrics), m_row(metrics.height() + 4),
          m_numberWidth(
              std::max(metrics.horizontalAdvance(tr("Machine")), metrics.horizontalAdvance(tr("Manual"))) +
              10),
          m_nameWidth(std::min(room.width() / 4, 34 * metrics.averageCharWidth())),
          m_legend(legendEntries(), metrics, room.width() - 4, 0, 1) {
        double top = m_row;
        for (int place = 0; place < std::ssize(scene.workplaces); ++place) {
            const std::vector<TaskIndex>& tasks = scene.workplaces[place].station.tasks;
            if (tasks.empty())
                continue;
            top += m_row;
            LaneBox& lane = m_lanes.emplace_back(
                LaneBox{{0, top, room.width(), m_row * static_cast<double>(tasks.size())}, place});
            for (const TaskIndex task : tasks) {
                // A table is parted only if it is higher than the room.
                if (!lane.tasks.empty() && lane.rect.height() > 0.7 * room.height())
                    m_cuts.push_back(top);
                lane.tasks.push_back({{0, top, room.width(), m_row}, task});
                top += m_row;
            }
            top += 1.5 * m_row;
        }
        m_size = {room.width(), top - m_row / 2};
    }

    void paint(QPainter& painter, const Theme& theme, std::optional<TaskIndex> selected) const override {
        m_legend.paint(painter, {0, 0, m_size.width() - 4, m_row}, theme);
        for (const LaneBox& lane : m_lanes)
            if (isInView(painter, lane.rect + QMarginsF(0, m_row, 0, m_row)))
                paintStation(painter, lane, theme, selected);
    }

private:
    static std::vector<LegendEntry> legendEntries() {
        return {{tr("Manual"),
                 [](QPainter& painter, const QRectF& box, const Theme& theme) {
                     drawManual(painter, middleLineOf(box), theme.accent);
                 },
                 24},
                {tr("Machine"),
                 [](QPainter& painter, const QRectF& box, const Theme& theme) {
                     drawMachine(painter, middleLineOf(box), theme);
                 },
                 24},
                {tr("Walking"),
                 [](QPainter& painter, const QRectF& box, const Theme& theme) {
                     drawWalking(painter, middleLineOf(box), theme);
                 },
                 24},
                {tr("Waiting"),
                 [](QPainter& painter, const QRectF& box, const Theme& theme) {
                     painter.fillRect(box, theme.attentionWash);
                 },
                 14}};
    }

    void paintRow(QPainter& painter, double top, const QString& name, const QStringList& numbers) const {
        painter.drawText(QRectF(2, top, m_nameWidth, m_row), Qt::AlignVCenter,
                         m_metrics.elidedText(name.simplified(), Qt::ElideRight, m_nameWidth - 2));
        for (int column = 0; column < numbers.size(); ++column)
            painter.drawText(QRectF(m_nameWidth + column * m_numberWidth, top, m_numberWidth, m_row),
                             Qt::AlignVCenter | Qt::AlignRight, numbers[column]);
    }

    /// A quick person may need less for the whole task than the standard walk.
    Decimal walkOf(TaskIndex task) const {
        return std::min(m_scene.line->task(task).walk, m_scene.times[task]);
    }

    void paintTable(QPainter& painter, const LaneBox& lane, const Theme& theme,
                    std::optional<TaskIndex> selected) const {
        const auto& [station, time, faulty] = m_scene.workplaces[lane.workplace];
        const auto shown = [](Decimal amount) {
            return amount == Decimal() ? QString() : numberText(amount);
        };
        painter.setPen(faulty ? theme.error : theme.text);
        paintRow(painter, lane.rect.top() - m_row, m_scene.title(station), {});
        painter.setPen(theme.mutedText);
        paintRow(painter, lane.rect.top() - m_row, {}, {tr("Manual"), tr("Machine"), tr("Walk")});
        Decimal manual;
        Decimal walking;
        for (const TaskBox& box : lane.tasks) {
            const Task& task = m_scene.line->task(box.task);
            manual += m_scene.times[box.task] - walkOf(box.task);
            walking += walkOf(box.task);
            painter.fillRect(box.rect.adjusted(0, 1, 0, 0),
                             box.task == selected ? theme.accentWash : theme.window);
            painter.setPen(m_scene.faultyTasks.contains(box.task) ? theme.error : theme.text);
            paintRow(painter, box.rect.top(), Words::task(task),
                     {numberText(m_scene.times[box.task] - walkOf(box.task)), shown(task.machineTime),
                      shown(walkOf(box.task))});
        }
        painter.setPen(theme.mutedText);
        paintRow(painter, lane.rect.bottom(), tr("Total"), {numberText(manual), {}, shown(walking)});
    }

    void paintStation(QPainter& painter, const LaneBox& lane, const Theme& theme,
                      std::optional<TaskIndex> selected) const {
        paintTable(painter, lane, theme, selected);
        const auto& [station, time, faulty] = m_scene.workplaces[lane.workplace];
        // Each copy has that many takts for a unit.
        const Decimal takt = m_scene.takt * station.copies;
        const Decimal cycle = std::max({takt, time * station.copies, Decimal::fromTicks(1)});
        const QRectF plot = lane.rect.adjusted(m_nameWidth + 3 * m_numberWidth + 14, 0, -14, 0);
        const auto xOf = [&](Decimal moment) {
            return plot.left() + plot.width() * moment.toDouble() / cycle.toDouble();
        };
        paintTimeAxis(painter, plot, cycle.toDouble(), plot.bottom() + 1, theme);
        Decimal clock;
        double y = lane.tasks.front().rect.center().y();
        for (const TaskBox& box : lane.tasks) {
            const Task& task = m_scene.line->task(box.task);
            const QLineF way(xOf(clock), y, xOf(clock + walkOf(box.task)), box.rect.center().y());
            y = way.y2();
            painter.setPen(QPen(theme.accent, 1));
            if (task.walk > Decimal())
                drawWalking(painter, way, theme);
            else
                painter.drawLine(way);
            clock += m_scene.times[box.task];
            drawManual(painter, {way.x2(), y, xOf(clock), y}, theme.accent);
            const Decimal done = clock + task.machineTime;
            if (task.machineTime > Decimal())
                drawMachine(painter, {xOf(clock), y, xOf(std::min(done, cycle)), y}, theme);
            if (done > cycle && task.machineTime > Decimal())
                drawMachine(painter, {plot.left(), y, xOf(done - cycle), y}, theme);
        }
        const QRectF waiting(QPointF(xOf(clock), plot.top()), plot.bottomRight());
        if (clock < cycle)
            painter.fillRect(waiting, translucent(theme.attention, 36));
        painter.setPen(QPen(theme.error, 1.6));
        painter.drawLine(QPointF(xOf(takt), plot.top()), QPointF(xOf(takt), plot.bottom()));
        painter.drawText(
            QRectF(plot.left(), plot.top() - m_row, xOf(takt) - plot.left(), m_row),
            Qt::AlignVCenter | Qt::AlignRight | Qt::TextDontClip,
            (station.copies > 1
                 ? tr("%2 takts: %1").arg(m_scene.timeText(takt), QString::number(station.copies))
             : m_scene.study.fixedTakt() ? tr("Takt %1").arg(m_scene.timeText(takt))
                                         : tr("Cycle time %1").arg(m_scene.timeText(takt))));
        painter.setPen(theme.mutedText);
        painter.drawText(
            QRectF(plot.left(), plot.top() - m_row, plot.width(), m_row), Qt::AlignVCenter,
            tr("%1 of work, %2 of waiting")
                .arg(m_scene.timeText(clock), m_scene.timeText(std::max(Decimal(), cycle - clock))));
    }

    double m_row;
    double m_numberWidth;
    double m_nameWidth;
    Legend m_legend;
};

} // namespace

std::unique_ptr<Diagram> combinationDiagram(const DiagramScene& scene, const QSizeF& room,
                                            const QFontMetricsF& metrics) {
    return std::make_unique<CombinationDiagram>(scene, room, metrics);
}

} // namespace taktline::ui
