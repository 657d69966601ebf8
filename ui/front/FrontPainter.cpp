#include "ui/front/FrontPainter.h"

#include "ui/front/FrontSymbols.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPainterPath>

namespace taktline::ui {
namespace {

class FrontPainter {
    Q_DECLARE_TR_FUNCTIONS(FrontPainter)

public:
    FrontPainter(QPainter& painter, const FrontScene& scene, const QRectF& plot, const ToPixels& toPixels,
                 const Theme& theme)
        : m_painter(painter), m_scene(scene), m_plot(plot), m_toPixels(toPixels), m_theme(theme),
          m_ink(symbols::frontInk(scene.outOfDate, theme)), m_radius(scene.marks.size() > 60 ? 3.5 : 5) {}

    void paint(std::optional<int> hovered) {
        m_painter.setClipRect(m_plot);
        paintBand();
        for (const ScenarioVerdict& verdict : m_scene.scenarios)
            paintGoals(verdict);
        for (const Landmark& landmark : m_scene.landmarks)
            paintLandmark(landmark);
        for (const FrontMark& mark : m_scene.marks)
            paintMark(mark);
        if (m_scene.cheapest)
            paintLabel(m_toPixels(m_scene.marks[*m_scene.cheapest].at), tr("Cheapest"), m_theme.text);
        if (hovered)
            paintRing(m_scene.marks[*hovered], translucent(m_ink, 110));
        if (m_scene.chosen)
            paintRing(m_scene.marks[*m_scene.chosen], m_theme.text);
    }

private:
    QColor colourOf(const FrontMark& mark) const {
        if (!m_scene.axes.colour || m_scene.outOfDate)
            return m_ink;
        const double extent = m_scene.highestShade - m_scene.lowestShade;
        return Theme::shade(extent > 0 ? (mark.shade - m_scene.lowestShade) / extent : 0);
    }

    /// Each open point adds the box in which a design that beats it could lie.
    void paintBand() {
        const double station = m_toPixels({2, 1}).x() - m_toPixels({1, 1}).x();
        const double reach =
            isCount(m_scene.axes.across) ? std::clamp(station / 2, m_radius, 14.0) : m_radius;
        QPainterPath band;
        band.setFillRule(Qt::WindingFill);
        for (const FrontMark& mark : m_scene.marks) {
            if (mark.bound == mark.at)
                continue;
            QRectF box = QRectF(m_toPixels(mark.at), m_toPixels(mark.bound))
                             .normalized()
                             .adjusted(-reach, 0, reach, 0);
            if (mark.bound.y() == mark.at.y())
                box.adjust(0, -m_radius, 0, m_radius);
            band.addRect(box);
        }
        m_painter.fillPath(band, symbols::bandColour(m_scene.outOfDate, m_theme));
    }

    /// A scenario's colour is a collar around the point, which so keeps its own fill. The others fade.
    void paintMark(const FrontMark& mark) {
        const QPointF at = m_toPixels(mark.at);
        const double reach = m_radius + collarWidth();
        const int slice = 360 * 16 / std::max(1, static_cast<int>(mark.preferredBy.size()));
        m_painter.setPen(Qt::NoPen);
        for (int i = 0; i < std::ssize(mark.preferredBy); ++i) {
            m_painter.setBrush(Theme::series(m_scene.scenarios[mark.preferredBy[i]].index));
            m_painter.drawPie(QRectF(at.x() - reach, at.y() - reach, 2 * reach, 2 * reach),
                              90 * 16 - i * slice, -slice);
        }
        if (!mark.preferredBy.empty())
            symbols::paintDot(m_painter, at, m_radius + 1, m_theme.surface, m_theme.surface);
        m_painter.setOpacity(m_scene.scenarios.empty() || !mark.preferredBy.empty() ? 1 : 0.35);
        const QColor colour = colourOf(mark);
        symbols::paintDot(m_painter, at, m_radius, colour, mark.proven ? colour : m_theme.surface);
        m_painter.setOpacity(1);
    }

    double collarWidth() const { return m_scene.scenarios.empty() ? 0 : m_radius; }

    /// A line at each end of a goal or bound, and a tint over what a goal asks for.
    void paintGoals(const ScenarioVerdict& verdict) {
        const QColor colour = Theme::series(verdict.index);
        for (const bool across : {true, false}) {
            const Objective objective = across ? m_scene.axes.across : m_scene.axes.up;
            for (const bool isGoal : {true, false}) {
                const Range range =
                    (isGoal ? verdict.scenario.goals : verdict.scenario.bounds)[objective].value_or(Range());
                if (isGoal && range != Range())
                    m_painter.fillRect(strip(range, across), translucent(colour, 22));
                m_painter.setPen(QPen(colour, 1.3, isGoal ? Qt::DashLine : Qt::SolidLine));
                for (const std::optional<Decimal>& end : {range.low, range.high})
                    if (const QRectF line = strip({end, end}, across); end)
                        m_painter.drawLine(line.topLeft(), line.bottomRight());
            }
        }
    }

    /// The part of the plot that a range on one axis covers.
    QRectF strip(const Range& range, bool across) const {
        const auto pixel = [&](const std::optional<Decimal>& end, double open) {
            const double value = std::max(end.value_or(Decimal()).toDouble(), 1e-9);
            return !end ? open : across ? m_toPixels({value, 1}).x() : m_toPixels({1, value}).y();
        };
        return across ? QRectF(QPointF(pixel(range.low, m_plot.left()), m_plot.top()),
                               QPointF(pixel(range.high, m_plot.right()), m_plot.bottom()))
                      : QRectF(QPointF(m_plot.left(), pixel(range.high, m_plot.top())),
                               QPointF(m_plot.right(), pixel(range.low, m_plot.bottom())));
    }

    void paintRing(const FrontMark& mark, const QColor& colour) {
        const double reach = m_radius + (mark.preferredBy.empty() ? 4.5 : collarWidth() + 2.5);
        m_painter.setPen(QPen(colour, 1.8));
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawEllipse(m_toPixels(mark.at), reach, reach);
    }

    /// Hollow if it is not feasible. It is larger than a point, which may lie on top of it.
    void paintLandmark(const Landmark& landmark) {
        constexpr double reach = 8;
        const QPointF at = m_toPixels(landmark.at);
        const QColor ink = landmark.feasible ? m_theme.attention : m_theme.error;
        m_painter.setPen(QPen(ink, 1.5));
        m_painter.setBrush(landmark.feasible ? ink : m_theme.surface);
        m_painter.drawPolygon(QPolygonF({at + QPointF(0, -reach), at + QPointF(reach, 0),
                                         at + QPointF(0, reach), at + QPointF(-reach, 0)}));
        paintLabel(at, landmark.label, ink);
    }

    void paintLabel(const QPointF& at, const QString& label, const QColor& ink) {
        m_painter.setPen(ink);
        const QFontMetricsF metrics(m_painter.font(), m_painter.device());
        const QString text = metrics.elidedText(label, Qt::ElideMiddle, m_plot.width() * 0.6);
        if (const auto room = roomForLabel(at, {metrics.horizontalAdvance(text), metrics.height()}))
            m_painter.drawText(m_taken.emplace_back(*room), Qt::AlignVCenter | Qt::TextDontClip, text);
    }

    /// Beside the place, off the step line that may run through it, clear of the other labels and if possible
    /// of the points.
    std::optional<QRectF> roomForLabel(const QPointF& at, const QSizeF& size) const {
        constexpr double gap = 13;
        std::optional<QRectF> fallback;
        for (const double rows : {-0.55, 0.55, -1.6, 1.6, -2.65, 2.65}) {
            for (const double left : {at.x() + gap, at.x() - gap - size.width()}) {
                const QRectF room({left, at.y() + (rows - 0.5) * size.height()}, size);
                const auto overlaps = [&](const QRectF& other) { return room.intersects(other); };
                const auto covered = [&](const auto& each) {
                    return room.adjusted(-m_radius, -2, m_radius, 2).contains(m_toPixels(each.at));
                };
                if (!m_plot.contains(room) || std::ranges::any_of(m_taken, overlaps))
                    continue;
                if (std::ranges::none_of(m_scene.marks, covered) &&
                    std::ranges::none_of(m_scene.landmarks, covered))
                    return room;
                fallback = fallback.value_or(room);
            }
        }
        return fallback;
    }

    QPainter& m_painter;
    const FrontScene& m_scene;
    QRectF m_plot;
    const ToPixels& m_toPixels;
    const Theme& m_theme;
    QColor m_ink;
    double m_radius;
    /// Where labels stand so far.
    std::vector<QRectF> m_taken;
};

} // namespace

void paintFront(QPainter& painter, const FrontScene& scene, const QRectF& plot, const ToPixels& toPixels,
                const Theme& theme, std::optional<int> hovered) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    FrontPainter(painter, scene, plot, toPixels, theme).paint(hovered);
    painter.restore();
}

} // namespace taktline::ui
