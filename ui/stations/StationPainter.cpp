#include "ui/stations/StationPainter.h"

#include "core/model/Mix.h"
#include "ui/common/Text.h"
#include "ui/common/Ticks.h"
#include "ui/common/Words.h"
#include "ui/stations/ProductBars.h"
#include "ui/stations/StationLegend.h"
#include "ui/stations/StationSymbols.h"

#include <QCoreApplication>
#include <QPainter>

namespace taktline::ui {
namespace {

class StationPainter {
    Q_DECLARE_TR_FUNCTIONS(StationPainter)

public:
    StationPainter(QPainter& painter, const StationLayout& layout, const Theme& theme,
                   const StationHighlights& highlights)
        : m_painter(painter), m_layout(layout), m_chart(layout.chart()), m_plot(layout.plot()),
          m_theme(theme), m_highlights(highlights), m_metrics(painter.font(), painter.device()),
          m_labelsStandUpright(!idsFitAcross()), m_showsTotals(totalsFit()), m_showsNames(namesFit()) {}

    void paint() {
        paintAxis();
        paintKey();
        m_painter.setClipRect(
            m_plot.adjusted(0, -m_layout.rowHeight() - 2, 0, m_layout.area().bottom() - m_plot.bottom()),
            Qt::IntersectClip);
        const auto [first, end] = m_layout.visibleBars();
        for (int bar = first; bar < end; ++bar) {
            paintBar(bar);
            paintCaptions(bar);
        }
        if (m_chart.takt() > Decimal())
            symbols::paintTakt(m_painter,
                               {m_plot.left(), m_layout.yOf(m_chart.takt().toDouble()), m_plot.width(), 0},
                               m_theme);
    }

private:
    /// One direction serves the whole chart.
    bool idsFitAcross() const {
        double room = m_plot.width();
        for (int bar = 0; bar < std::ssize(m_chart.bars); ++bar)
            room = std::min(room, m_layout.stack(bar).width() - 4);
        return room >= std::min(11 * m_metrics.averageCharWidth(),
                                m_metrics.horizontalAdvance(qString(m_chart.longestId)));
    }

    /// Above the bar.
    QString totalOf(const StationBar& bar) const {
        if (m_chart.byKind)
            return percentText(workKindsOf(*m_chart.line, bar.tasks).share(Category::ValueAdding));
        return bar.copies > 1 || !m_chart.ownTimes.empty()
                   ? numberText(bar.total.toDouble(),
                                (bar.total < Decimal(10) ? 3 : 2) - (m_chart.ownTimes.empty() ? 0 : 1))
                   : numberText(bar.total);
    }

    bool totalsFit() const {
        return std::ranges::all_of(m_chart.bars, [&](const StationBar& bar) {
            return m_metrics.horizontalAdvance(totalOf(bar)) + 4 <= m_layout.columnWidth();
        });
    }

    bool namesFit() const {
        return m_layout.columnWidth() >= 11 * m_metrics.averageCharWidth() ||
               std::ranges::all_of(m_chart.bars, [&](const StationBar& bar) {
                   return m_metrics.horizontalAdvance(qString(bar.name)) + 4 <= m_layout.columnWidth();
               });
    }

    void paintAxis() {
        const double step =
            std::max(roundStep(m_layout.top() * 2.2 * m_metrics.height() / m_plot.height()), 0.0001);
        for (int i = 0; i * step <= m_layout.top() * 1.0001; ++i) {
            const double y = m_layout.yOf(i * step);
            m_painter.fillRect(QRectF(m_plot.left(), y, m_plot.width(), 1),
                               i == 0 ? m_theme.border : m_theme.grid);
            m_painter.setPen(m_theme.mutedText);
            m_painter.drawText(QRectF(m_plot.left() - 6, y, 0, 0),
                               Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, numberText(i * step));
        }
    }

    void paintKey() {
        QRectF area = m_layout.area().adjusted(0, 0, -2, 0);
        area.setHeight(m_layout.rowHeight());
        m_painter.setPen(m_theme.mutedText);
        m_painter.drawText(area, Qt::AlignVCenter, StationLegend::title(m_chart));
        area.setHeight(m_layout.rowHeight() * m_layout.legend().rowCount());
        m_layout.legend().paint(m_painter, area, m_theme);
    }

    void paintDown(const QRectF& column) {
        const QString text = tr("Down");
        m_painter.save();
        m_painter.setPen(m_theme.error);
        m_painter.translate(column.center());
        if (m_metrics.horizontalAdvance(text) > column.width())
            m_painter.rotate(-90);
        m_painter.drawText(QRectF(), Qt::AlignCenter | Qt::TextDontClip, text);
        m_painter.restore();
    }

    void paintBar(int index) {
        const StationBar& bar = m_chart.bars[index];
        if (bar.down && bar.tasks.empty()) {
            paintDown(m_layout.column(index));
        } else if (bar.total < m_chart.highest) {
            QRectF idle = m_layout.stack(index);
            idle.setTop(m_layout.yOf(m_chart.highest.toDouble()));
            idle.setBottom(m_layout.yOf(bar.total.toDouble()));
            symbols::paintIdle(m_painter, idle, m_theme);
        }
        const std::vector<QRectF> boxes = m_layout.segments(index);
        for (std::size_t i = 0; i < boxes.size(); ++i)
            paintTask(bar.tasks[i], boxes[i],
                      m_chart.byKind ? symbols::colourOf(m_chart.line->task(bar.tasks[i]).category, m_theme)
                      : m_chart.movedTasks.contains(bar.tasks[i]) ? symbols::movedColour(m_theme)
                      : i % 2 == 0                                ? m_theme.segment
                                                                  : m_theme.otherSegment);
        if (bar.waitsForMachine)
            symbols::paintMachineWait(
                m_painter,
                {QPointF(boxes.back().left(), m_layout.yOf(bar.total.toDouble())), boxes.back().topRight()},
                m_theme);
        for (int edge = 0; edge < m_layout.copyEdges(index) && !boxes.empty(); ++edge) {
            const double width = m_layout.copyEdgeWidth();
            m_painter.fillRect(QRectF(QPointF(boxes.back().right() + edge * width + (width > 1 ? 1 : 0),
                                              boxes.back().top() + 1),
                                      QPointF(boxes.back().right() + (edge + 1) * width, m_plot.bottom())),
                               m_theme.accent);
        }
        paintProductBars(m_painter, m_layout, index, m_theme);
        if (bar.faulty && !boxes.empty()) {
            m_painter.setPen(QPen(m_theme.error, 2));
            m_painter.setBrush(Qt::NoBrush);
            m_painter.drawRect(QRectF(boxes.back().topLeft(), boxes.front().bottomRight()));
        }
    }

    void paintSplit(TaskIndex task, const QRectF& box) {
        const WorkKinds kinds = workKindsOf(*m_chart.line, {&task, 1});
        double bottom = box.bottom();
        for (const Category category : allCategories) {
            const double height = box.height() * kinds.share(category);
            bottom -= height;
            m_painter.fillRect(QRectF(box.left(), bottom, box.width(), height),
                               symbols::colourOf(category, m_theme));
        }
    }

    void paintTask(TaskIndex index, QRectF box, const QColor& fill) {
        const bool selected = index == m_highlights.selected;
        if (box.height() >= 3)
            box.setTop(box.top() + 1);
        const bool faulty = m_chart.faultyTasks.contains(index);
        const QColor ink = selected || faulty ? m_theme.onAccent : m_theme.text;
        m_painter.fillRect(box, faulty ? m_theme.error : selected ? m_theme.accent : fill);
        if (m_chart.byKind && !faulty && !selected && hasSplit(m_chart.line->task(index)))
            paintSplit(index, box);
        if (selected || index == m_highlights.hovered) {
            m_painter.setPen(QPen(faulty ? m_theme.text : m_theme.accent, 1.5));
            m_painter.setBrush(Qt::NoBrush);
            m_painter.drawRect(box.adjusted(0.75, 0.75, -0.75, -0.75));
        }
        if (m_chart.movedTasks.contains(index))
            symbols::paintMoved(m_painter, box, m_theme);
        if (m_chart.isPinned(index))
            symbols::paintPin(m_painter, {box.left() + 5, std::min(box.top() + 7, box.center().y())}, ink);
        m_painter.save();
        m_painter.setPen(ink);
        m_painter.translate(box.center());
        if (m_labelsStandUpright) {
            m_painter.rotate(-90);
            box = box.transposed();
        }
        paintLabel(m_chart.line->task(index), box.translated(-box.center()).adjusted(2, 0, -2, 0));
        m_painter.restore();
    }

    void paintLabel(const Task& task, const QRectF& room) {
        if (room.height() < m_metrics.capHeight() + 2)
            return;
        const int centred = Qt::AlignCenter | Qt::TextDontClip;
        const QString id = qString(task.id).simplified();
        const QString label = Words::task(task).simplified();
        const QRectF turned(room.top(), room.left(), room.height(), room.width());
        const auto fits = [&](const QRectF& box) {
            const QRectF wrapped = m_metrics.boundingRect(box, Qt::TextWordWrap, label);
            return wrapped.width() <= box.width() &&
                   wrapped.height() <= std::max(box.height(), m_metrics.height() + 1);
        };
        // The id always leads, and is never shortened: it would read as another task's.
        const double spare = room.width() - m_metrics.horizontalAdvance(id);
        if (fits(room)) {
            m_painter.drawText(room, centred | Qt::TextWordWrap, label);
        } else if (!m_labelsStandUpright && !task.name.empty() && fits(turned)) {
            m_painter.rotate(-90);
            m_painter.drawText(turned, centred | Qt::TextWordWrap, label);
        } else if (spare >= 7 * m_metrics.averageCharWidth()) {
            m_painter.drawText(room, centred, m_metrics.elidedText(label, Qt::ElideRight, room.width()));
        } else if (spare >= 0) {
            m_painter.drawText(room, centred, id);
        }
    }

    void paintStationName(const StationBar& bar, const QRectF& room) {
        const double numberWidth = m_metrics.horizontalAdvance(QString::number(m_chart.bars.size())) + 6;
        if (bar.number % static_cast<int>(roundStep(std::max(1.0, numberWidth / m_layout.columnWidth()))) !=
            0)
            return;
        QString text = QString::number(bar.number);
        if (m_showsNames && !bar.name.empty()) {
            // Messages speak of stations by number, so it stays where there is room for both.
            const QString name = qString(bar.name).simplified();
            const bool roomy = m_layout.columnWidth() >= 11 * m_metrics.averageCharWidth();
            text = m_metrics.elidedText(roomy ? tr("%1 · %2").arg(text, name) : name, Qt::ElideRight,
                                        m_layout.columnWidth() - 2);
        }
        m_painter.setPen(bar.faulty ? m_theme.error : m_theme.text);
        m_painter.drawText(room, Qt::AlignCenter | Qt::TextDontClip, text);
        if (bar.down)
            m_painter.drawLine(QPointF(room.left(), room.center().y()),
                               QPointF(room.right(), room.center().y()));
    }

    void paintCopies(int copies, const QRectF& room) {
        const QString times = tr("×%1").arg(copies);
        const QString text =
            m_metrics.horizontalAdvance(times) <= room.width() ? times : QString::number(copies);
        const double width = std::min(m_metrics.horizontalAdvance(text) + 10, room.width());
        const QRectF badge(room.center().x() - width / 2, room.top(), width, room.height() - 3);
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_theme.accent);
        m_painter.drawRoundedRect(badge, 3, 3);
        m_painter.setPen(m_theme.onAccent);
        m_painter.drawText(badge, Qt::AlignCenter | Qt::TextDontClip, text);
    }

    void paintPeople(const StationBar& bar, QRectF room) {
        const bool upright = m_layout.peopleStandUpright();
        if (upright && m_layout.columnWidth() < m_metrics.capHeight() + 1)
            return;
        m_painter.save();
        m_painter.setPen(bar.faulty ? m_theme.error : m_theme.accent);
        m_painter.translate(room.center());
        room.setWidth(m_layout.columnWidth() - 2);
        if (upright) {
            m_painter.rotate(-90);
            room = room.transposed();
        }
        room.moveCenter({});
        const auto rows = std::max<qsizetype>(1, static_cast<qsizetype>(room.height() / m_metrics.height()));
        QStringList names;
        for (const std::string& name : bar.people)
            names << m_metrics.elidedText(qString(name).simplified(), Qt::ElideMiddle, room.width());
        if (names.size() > rows)
            names = names.first(rows - 1)
                    << (rows > 1 ? tr("%1 more") : tr("%1 people")).arg(names.size() - rows + 1);
        m_painter.drawText(room,
                           (upright ? Qt::AlignRight | Qt::AlignVCenter : Qt::AlignHCenter | Qt::AlignTop) |
                               Qt::TextDontClip,
                           names.join(u'\n'));
        m_painter.restore();
    }

    void paintCaptions(int index) {
        const StationBar& bar = m_chart.bars[index];
        const QRectF column = m_layout.column(index);
        const double rowHeight = m_layout.rowHeight();
        paintStationName(bar, {column.left(), column.bottom(), column.width(), rowHeight});
        if (!bar.people.empty())
            paintPeople(bar, {QPointF(column.left(), column.bottom() + rowHeight),
                              QPointF(column.right(), m_layout.area().bottom())});
        else if (bar.copies > 1)
            paintCopies(bar.copies, {column.left(), column.bottom() + rowHeight, column.width(), rowHeight});

        const QString total = totalOf(bar);
        const double totalWidth = m_metrics.horizontalAdvance(total);
        const double width = std::min(totalWidth + 10, column.width());
        const QRectF badge(column.center().x() - width / 2, column.top() - rowHeight - 1, width,
                           rowHeight - 3);
        const bool fullest = bar.total == m_chart.highest && bar.total > Decimal();
        if (fullest)
            symbols::paintBadge(m_painter, badge, m_theme);
        m_painter.setPen(bar.faulty ? m_theme.error : fullest ? m_theme.attention : m_theme.mutedText);
        if (m_showsTotals)
            m_painter.drawText(badge, Qt::AlignCenter | Qt::TextDontClip, total);
    }

    QPainter& m_painter;
    const StationLayout& m_layout;
    const StationBars& m_chart;
    QRectF m_plot;
    const Theme& m_theme;
    const StationHighlights& m_highlights;
    QFontMetricsF m_metrics;
    bool m_labelsStandUpright;
    bool m_showsTotals;
    bool m_showsNames;
};

} // namespace

void paintStations(QPainter& painter, const StationLayout& layout, const Theme& theme,
                   const StationHighlights& highlights) {
    if (layout.chart().bars.empty() || layout.plot().isEmpty())
        return;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(layout.area(), painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
    StationPainter(painter, layout, theme, highlights).paint();
    painter.restore();
}

} // namespace taktline::ui
