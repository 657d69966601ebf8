#include "ui/graph/GraphPainter.h"

#include "ui/common/Text.h"
#include "ui/common/Theme.h"
#include "ui/document/Document.h"
#include "ui/graph/LinkRouter.h"

#include <QCoreApplication>
#include <QPainter>

#include <array>

namespace taktline::ui {
namespace {

constexpr double leastZoomForIds = 0.2;

QColor mixed(const QColor& base, const QColor& tint, float share) {
    return QColor::fromRgbF(std::lerp(base.redF(), tint.redF(), share),
                            std::lerp(base.greenF(), tint.greenF(), share),
                            std::lerp(base.blueF(), tint.blueF(), share));
}

/// Okabe and Ito's colours, which stay apart in colour blindness. They repeat, so nodes also show the number.
QColor stationColour(int station) {
    static const std::array<QColor, 7> colours{0x56b4e9, 0xe69f00, 0x009e73, 0xf0e442,
                                               0x0072b2, 0xd55e00, 0xcc79a7};
    return colours[(station - 1) % colours.size()];
}

/// As wide at every zoom.
QPen screenPen(const QColor& colour, double width = 1, Qt::PenStyle style = Qt::SolidLine) {
    QPen pen(colour, width, style, Qt::FlatCap);
    pen.setCosmetic(true);
    return pen;
}

class GraphPainter {
    Q_DECLARE_TR_FUNCTIONS(GraphPainter)

public:
    GraphPainter(QPainter& painter, const GraphState& state, const GraphOverlay& overlay)
        : m_painter(painter), m_state(state), m_scene(state.scene()), m_overlay(overlay),
          m_zoom(painter.worldTransform().m11()), m_font(painter.font()), m_bold(m_font),
          m_nextInLoop(m_scene.taskCount(), -1) {
        m_font.setPixelSize(14);
        m_bold.setPixelSize(m_zoom >= leastZoomForDetail ? 13 : std::min(40, qRound(11 / m_zoom)));
        m_bold.setBold(m_zoom >= leastZoomForDetail);
        const std::vector<TaskIndex>& loop = state.loop();
        for (std::size_t i = 0; i < loop.size(); ++i)
            m_nextInLoop[loop[i]] = loop[(i + 1) % loop.size()];
    }

    void paint(const QRectF& visible) {
        m_painter.setRenderHint(QPainter::Antialiasing, m_zoom >= leastZoomForIds);
        paintLinks(visible);
        for (TaskIndex task = 0; task < m_scene.taskCount(); ++task)
            if (visible.intersects(m_scene.box(task).adjusted(-12, -12, 12, 12)))
                paintNode(task);
        m_painter.setRenderHint(QPainter::Antialiasing);
        paintOverlay();
    }

private:
    /// A loop or a link in the making takes the light from the selected task.
    Relation relation(TaskIndex task) const {
        if (!m_state.loop().empty())
            return m_nextInLoop[task] < 0 ? Relation::Unrelated : Relation::Plain;
        const Relation marked = m_state.marks(task).relation;
        return marked == Relation::Unrelated && !m_overlay.newLink.isEmpty() ? Relation::Plain : marked;
    }

    /// Nothing for a link that does not stand out.
    std::optional<QPen> litPen(Link link) const {
        if (m_nextInLoop[link.before] == link.after)
            return screenPen(m_theme.error, 2.5);
        if (m_state.selection().links.contains(link))
            return screenPen(m_theme.accent, 3);
        if (link == m_overlay.hoveredLink)
            return screenPen(m_theme.text, 2);
        const Relation from = relation(link.before);
        const Relation to = relation(link.after);
        const bool direct = from == Relation::Selected || to == Relation::Selected;
        const double width = direct && m_zoom >= leastZoomForIds ? 2 : 1;
        if (from == Relation::Before && (to == from || direct))
            return screenPen(m_theme.accent, width);
        if (to == Relation::After && (to == from || direct))
            return screenPen(m_theme.attention, width);
        return std::nullopt;
    }

    void paintLinks(const QRectF& visible) {
        const bool quiet = m_state.onlyTask() || !m_state.loop().empty() || m_zoom < leastZoomForIds;
        const QPen plain = screenPen(mixed(m_theme.surface, m_theme.mutedText, quiet ? 0.4F : 0.85F));
        std::vector<std::pair<const DrawnLink*, QPen>> lit;
        for (const DrawnLink& drawn : m_scene.links()) {
            if (!visible.intersects(drawn.bounds))
                continue;
            if (const std::optional<QPen> pen = litPen(drawn.link))
                lit.emplace_back(&drawn, *pen);
            else
                paintArrow(drawn.route, plain);
        }
        for (const auto& [drawn, pen] : lit)
            paintArrow(drawn->route, pen);
    }

    void paintArrow(const QPolygonF& route, const QPen& pen) {
        m_painter.setPen(pen);
        m_painter.drawPolyline(route);
        if (m_zoom < leastZoomForIds)
            return;
        const QPointF tip = route.last();
        const std::array head{tip + QPointF(1, 0), tip + QPointF(-9, -4.5), tip + QPointF(-9, 4.5)};
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(pen.color());
        m_painter.drawConvexPolygon(head.data(), head.size());
    }

    QColor outline(TaskIndex task) const {
        if (m_nextInLoop[task] >= 0)
            return m_theme.error;
        const Relation stand = relation(task);
        if (stand == Relation::Selected || task == m_overlay.target)
            return m_theme.text;
        if (stand == Relation::Before || stand == Relation::After)
            return stand == Relation::Before ? m_theme.accent : m_theme.attention;
        if (m_state.marks(task).hasError)
            return m_theme.error;
        return stand == Relation::Unrelated ? m_theme.border : mixed(m_theme.border, m_theme.mutedText, 0.5F);
    }

    std::optional<CutMark> cutOf(TaskIndex task) const {
        return m_state.document().cutMarkOf(m_state.line().tasks[task].id);
    }

    QColor fill(TaskIndex task) const {
        const Relation stand = relation(task);
        if (const std::optional<CutMark> cut = cutOf(task))
            return mixed(m_theme.surface, m_theme.accent, cut->tint.alphaF());
        if (const int station = m_state.marks(task).station; station > 0)
            return mixed(m_theme.surface, stationColour(station),
                         stand == Relation::Unrelated ? 0.14F : 0.36F);
        if (stand == Relation::Before || stand == Relation::After)
            return stand == Relation::Before ? m_theme.accentWash : m_theme.attentionWash;
        return stand == Relation::Unrelated ? m_theme.surface : mixed(m_theme.surface, m_theme.grid, 0.7F);
    }

    void paintNode(TaskIndex task) {
        const QRectF& box = m_scene.box(task);
        const NodeMarks& marks = m_state.marks(task);
        if (marks.found) {
            const double halo = std::max(6.0, 3 / m_zoom);
            m_painter.setPen(Qt::NoPen);
            m_painter.setBrush(QColor(0xf0, 0xd0, 0x20, 200));
            m_painter.drawRoundedRect(box.adjusted(-halo, -halo, halo, halo), 10, 10);
        }
        const bool strong =
            relation(task) == Relation::Selected || task == m_overlay.target || m_nextInLoop[task] >= 0;
        m_painter.setPen(screenPen(outline(task), strong ? 2 : 1));
        m_painter.setBrush(fill(task));
        if (m_zoom < leastZoomForDetail)
            m_painter.drawRect(box);
        else
            m_painter.drawRoundedRect(box, 6, 6);

        m_painter.setPen(relation(task) == Relation::Unrelated ? m_theme.mutedText : m_theme.text);
        if (m_zoom >= leastZoomForDetail)
            paintDetails(task, box.adjusted(8, 4, -8, -4));
        else if (m_zoom >= leastZoomForIds)
            paintText(box, qString(m_state.line().tasks[task].id), m_bold, Qt::AlignCenter);
        if (!marks.problems.isEmpty())
            paintBadge(box.topRight() + QPointF(-3, 1), marks.hasError ? m_theme.error : m_theme.attention,
                       "!");
    }

    /// Returns the width that the text took.
    double paintText(const QRectF& area, const QString& text, const QFont& font, Qt::Alignment alignment) {
        const QFontMetricsF metrics(font);
        const QString shown = metrics.elidedText(text.simplified(), Qt::ElideRight, area.width());
        m_painter.setFont(font);
        m_painter.drawText(area, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip, shown);
        return metrics.horizontalAdvance(shown);
    }

    void paintDetails(TaskIndex task, const QRectF& area) {
        const Task& item = m_state.line().tasks[task];
        const Units& units = m_state.line().units;
        const QRectF upper = area.adjusted(0, 0, 0, -area.height() / 2);
        QRectF lower = upper.translated(0, upper.height());
        QString facts = withUnit(numberText(item.time), qString(units.time));
        if (item.area != Decimal())
            facts += QStringLiteral(" · ") + withUnit(numberText(item.area), qString(units.area));

        // The name has a line to itself, since it is what runs long.
        paintText(upper, qString(item.name.empty() ? item.id : item.name), m_font, Qt::AlignLeft);
        QFont small = m_font;
        small.setPixelSize(13);
        lower.setLeft(lower.left() + paintText(lower, facts, small, Qt::AlignLeft) + 6);
        small.setBold(true);
        if (!item.name.empty())
            paintText(lower, qString(item.id), small, Qt::AlignRight);
        if (const std::optional<CutMark> cut = cutOf(task))
            paintTab(m_scene.box(task), cut->text, m_theme.attention);
        else if (const int station = m_state.marks(task).station; station > 0)
            paintTab(m_scene.box(task), tr("Station %L1").arg(station), stationColour(station));
    }

    void paintTab(const QRectF& box, const QString& text, const QColor& colour) {
        QFont font = m_font;
        font.setPixelSize(10);

        const QRectF tab(box.left() + 6, box.top() - 9, QFontMetricsF(font).horizontalAdvance(text) + 10, 13);
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(mixed(m_theme.surface, colour, 0.55F));
        m_painter.drawRoundedRect(tab, 4, 4);
        m_painter.setPen(m_theme.text);
        paintText(tab, text, font, Qt::AlignHCenter);
    }

    void paintBadge(QPointF centre, const QColor& colour, const QString& sign) {
        const double radius = std::max(8.0, 3 / m_zoom);
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(colour);
        m_painter.drawEllipse(centre, radius, radius);
        m_painter.setPen(m_theme.onAccent);
        if (m_zoom >= leastZoomForDetail)
            paintText({centre - QPointF(radius, radius), QSizeF(radius, radius) * 2}, sign, m_bold,
                      Qt::AlignHCenter);
    }

    void paintOverlay() {
        const std::vector<TaskIndex>& loop = m_state.loop();
        if (!m_overlay.newLink.isEmpty()) {
            paintArrow(m_overlay.newLink,
                       screenPen(loop.empty() ? m_theme.accent : m_theme.error, 2, Qt::DashLine));
        } else if (loop.size() > 1) {
            const std::array ends{m_scene.box(loop[0]), m_scene.box(loop[1])};
            paintArrow(LinkRouter(ends).route({0, 1}), screenPen(m_theme.error, 2, Qt::DashLine));
        }
        for (const std::optional<TaskIndex>& task : {m_overlay.hoveredTask, m_state.onlyTask()})
            if (task && m_zoom >= leastZoomForIds)
                paintBadge(m_scene.outlet(*task), m_theme.accent, QStringLiteral("→"));
        if (!m_overlay.band.isNull()) {
            m_painter.setPen(screenPen(m_theme.accent));
            m_painter.setBrush(translucent(m_theme.accent, 30));
            m_painter.drawRect(m_overlay.band);
        }
    }

    QPainter& m_painter;
    const GraphState& m_state;
    const GraphScene& m_scene;
    const GraphOverlay& m_overlay;
    const Theme& m_theme = Theme::current();
    double m_zoom;
    QFont m_font;
    QFont m_bold;
    std::vector<TaskIndex> m_nextInLoop;
};

} // namespace

void paintGraph(QPainter& painter, const GraphState& state, const GraphOverlay& overlay,
                const QRectF& visible) {
    GraphPainter(painter, state, overlay).paint(visible);
}

} // namespace taktline::ui
