#include "core/present/Lanes.h"
#include "ui/common/Text.h"
#include "ui/stations/Diagram.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPainterPath>

namespace taktline::ui {
namespace {

/// The U lies on its side and is open to the left. Units come in along the top, and go out along the bottom.
class CellDiagram : public Diagram {
    Q_DECLARE_TR_FUNCTIONS(CellDiagram)

public:
    CellDiagram(const DiagramScene& scene, const QSizeF& room, const QFontMetricsF& metrics)
        : Diagram(scene, metrics), m_row(metrics.height()) {
        const double height = std::clamp(room.height() - 2, 7.6 * m_row, 17 * m_row);
        m_legHeight = std::clamp((height - 3.6 * m_row) / 2, 2 * m_row + 4, 5 * m_row + 4);
        m_top = 1 + std::max(0.0, room.height() - 2 - height) / 2;
        m_bottom = m_top + height;
        const double left =
            std::max(metrics.horizontalAdvance(tr("In")), metrics.horizontalAdvance(tr("Out"))) + 22;
        const double bend = bendRadius() + 1.5 * m_row;
        m_boxWidth = boxWidthFor(room.width() - left - bend);
        double x = left;
        for (int place = 0; place < std::ssize(scene.workplaces); ++place) {
            if (place > 0)
                m_cuts.push_back(x - gap / 2);
            x = addLegs(place, x) + gap;
        }
        m_runsAcross = true;
        m_turn = x;
        m_size = {x + bend, m_bottom + 1};
    }

    void paint(QPainter& painter, const Theme& theme, std::optional<TaskIndex> selected) const override {
        paintPath(painter, theme);
        for (std::size_t entry = 0; entry < m_lanes.size(); entry += 2)
            if (const QRectF area = m_lanes[entry].rect.united(m_lanes[entry + 1].rect);
                isInView(painter, area))
                paintOperator(painter, m_scene.workplaces[m_lanes[entry].workplace], area, theme);
        for (const LaneBox& lane : m_lanes)
            for (const TaskBox& box : lane.tasks)
                if (isInView(painter, box.rect))
                    paintTask(painter, box, theme, box.task == selected);
    }

private:
    static constexpr double gap = 10;
    static constexpr double padding = 4;

    double bendRadius() const { return (m_bottom - m_top - m_legHeight) / 2 - padding; }

    double widthOf(const Station& station, double boxWidth) const {
        const std::size_t returning = station.returnLeg.size();
        const auto boxes = static_cast<double>(std::max(returning, station.tasks.size() - returning));
        return std::max(boxes * boxWidth, 13 * m_metrics.averageCharWidth()) + 2 * padding;
    }

    /// The widest with which the U fits, but no less than an id and a time need.
    double boxWidthFor(double room) const {
        const double letter = m_metrics.averageCharWidth();
        double least = 4 * letter;
        for (const TaskIndex task : m_scene.line->order())
            least =
                std::max({least, m_metrics.horizontalAdvance(qString(m_scene.line->task(task).id)) * 1.15 + 6,
                          m_metrics.horizontalAdvance(m_scene.shownTime(task)) + 6});
        least = std::min(least, 14 * letter);
        const auto wholeWidth = [&](double boxWidth) {
            double sum = 0;
            for (const DiagramScene::Workplace& workplace : m_scene.workplaces)
                sum += widthOf(workplace.station, boxWidth) + gap;
            return sum;
        };
        double width = 22 * letter;
        while (width > least && wholeWidth(width) > room)
            width -= 1;
        return width;
    }

    /// Returns where the station ends.
    double addLegs(int place, double left) {
        const Station& station = m_scene.workplaces[place].station;
        const double width = widthOf(station, m_boxWidth);
        const double half = (m_bottom - m_top) / 2;
        const std::vector<present::Lane> legs = present::lanesOf(*m_scene.line, m_scene.study, station, {});
        for (int leg = 0; leg < 2; ++leg) {
            LaneBox& lane =
                m_lanes.emplace_back(LaneBox{{left, m_top + leg * half, width, half}, place, leg, leg == 1});
            const auto count = static_cast<double>(legs[leg].places.size());
            const double step = leg == 0 ? m_boxWidth : -m_boxWidth;
            QRectF box(left + (width - m_boxWidth) / 2 - step * (count - 1) / 2,
                       leg == 0 ? m_top + padding : m_bottom - padding - m_legHeight, m_boxWidth,
                       m_legHeight);
            for (const int order : legs[leg].places) {
                lane.tasks.push_back({box.adjusted(1, 0, -1, 0), station.tasks[order]});
                box.translate(step, 0);
            }
        }
        return left + width;
    }

    void paintPath(QPainter& painter, const Theme& theme) const {
        const double radius = bendRadius();
        const double entry = m_top + padding + m_legHeight / 2;
        const double exit = entry + 2 * radius;
        QPainterPath path({2, entry});
        path.arcTo(m_turn - radius, entry, 2 * radius, 2 * radius, 90, -180);
        path.lineTo(2, exit);
        painter.strokePath(path, QPen(theme.border, 1.6 * m_row, Qt::SolidLine, Qt::FlatCap));
        painter.setPen(QPen(theme.text, 1.5));
        const auto arrow = [&](QPointF tip, QPointF back) {
            const QPointF across(back.y(), back.x());
            painter.drawPolyline(QPolygonF({tip + back + across, tip, tip + back - across}));
        };
        const double mouth = m_lanes.empty() ? m_turn : m_lanes.front().rect.left();
        arrow({mouth - 4, entry}, {-4, 0});
        arrow({m_turn + radius, entry + radius + 2}, {0, -4});
        arrow({5, exit}, {4, 0});
        painter.drawText(QRectF(2, entry - m_row, mouth - 10, 2 * m_row), Qt::AlignCenter, tr("In"));
        painter.drawText(QRectF(10, exit - m_row, mouth - 10, 2 * m_row), Qt::AlignCenter, tr("Out"));
    }

    void paintOperator(QPainter& painter, const DiagramScene::Workplace& workplace, const QRectF& area,
                       const Theme& theme) const {
        const bool isOver = workplace.faulty || workplace.time > m_scene.takt;
        painter.setPen(QPen(isOver ? theme.error : theme.accent, isOver ? 2 : 1));
        painter.setBrush(translucent(theme.accent, 20));
        painter.drawRoundedRect(area, 8, 8);
        const QRectF middle(area.left() + padding, area.center().y() - 1.3 * m_row,
                            area.width() - 2 * padding, m_row);
        const int copies = workplace.station.copies;
        const QString time = m_scene.timeText(workplace.time);
        painter.setPen(theme.text);
        painter.drawText(
            middle, Qt::AlignCenter,
            m_metrics.elidedText(m_scene.title(workplace.station), Qt::ElideRight, middle.width()));
        painter.setPen(isOver ? theme.error : theme.mutedText);
        painter.drawText(middle.translated(0, m_row), Qt::AlignCenter | Qt::TextDontClip,
                         copies > 1 ? tr("×%1, %2").arg(QString::number(copies), time) : time);
        const double length = std::min(middle.width(), 16 * m_metrics.averageCharWidth());
        QRectF gauge(area.center().x() - length / 2, middle.top() + 2.15 * m_row, length, 4);
        painter.fillRect(gauge, theme.border);
        if (m_scene.takt > Decimal())
            gauge.setWidth(length * std::min(1.0, workplace.time.toDouble() / m_scene.takt.toDouble()));
        painter.fillRect(gauge, isOver ? theme.error : theme.accent);
    }

    void paintTask(QPainter& painter, const TaskBox& box, const Theme& theme, bool selected) const {
        paintTaskGround(painter, box, theme, selected);
        const Task& task = m_scene.line->task(box.task);
        const QRectF inside = box.rect.adjusted(0, 2, -1, -2);
        QString time = m_scene.shownTime(box.task);
        if (const QString both = tr("%1 + %2").arg(time, numberText(task.machineTime));
            task.machineTime > Decimal() && m_metrics.horizontalAdvance(both) <= inside.width())
            time = both;
        const QFont plain = painter.font();
        QFont strong = plain;
        strong.setBold(true);
        painter.setFont(strong);
        painter.drawText(inside, Qt::AlignHCenter | Qt::AlignTop,
                         painter.fontMetrics().elidedText(qString(task.id).simplified(), Qt::ElideLeft,
                                                          qRound(inside.width()) + 1));
        painter.setFont(plain);
        painter.drawText(inside, Qt::AlignHCenter | Qt::AlignBottom, time);
        const QRectF forName = inside.adjusted(0, m_row, 0, -m_row);
        if (forName.height() < m_row - 1 || forName.width() < 6 * m_metrics.averageCharWidth())
            return;
        const QString name = qString(task.name).simplified();
        const QSizeF wrapped = m_metrics.boundingRect(forName, Qt::TextWordWrap, name).size();
        if (wrapped.width() <= forName.width() && wrapped.height() <= forName.height() + 1)
            painter.drawText(forName, Qt::AlignCenter | Qt::TextWordWrap | Qt::TextDontClip, name);
        else
            painter.drawText(forName, Qt::AlignCenter,
                             m_metrics.elidedText(name, Qt::ElideRight, forName.width()));
    }

    double m_row;
    double m_legHeight = 0;
    double m_boxWidth = 0;
    double m_top = 0;
    double m_bottom = 0;
    /// Where the bend begins.
    double m_turn = 0;
};

} // namespace

std::unique_ptr<Diagram> cellDiagram(const DiagramScene& scene, const QSizeF& room,
                                     const QFontMetricsF& metrics) {
    return std::make_unique<CellDiagram>(scene, room, metrics);
}

} // namespace taktline::ui
