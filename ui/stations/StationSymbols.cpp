#include "ui/stations/StationSymbols.h"

#include <QPainter>

#include <array>

namespace taktline::ui::symbols {

void paintTakt(QPainter& painter, const QRectF& box, const Theme& theme) {
    painter.setPen(QPen(theme.text, 1.4, Qt::DashLine, Qt::FlatCap));
    painter.drawLine(QPointF(box.left(), box.center().y()), QPointF(box.right(), box.center().y()));
}

void paintMachineWait(QPainter& painter, const QRectF& box, const Theme& theme) {
    QColor pale = theme.attention;
    pale.setAlphaF(0.3F);
    painter.fillRect(box, pale);
}

void paintIdle(QPainter& painter, const QRectF& box, const Theme& theme) {
    // Hatched by hand, since a pattern brush is coarse on a sharp screen and on paper.
    constexpr int spacing = 5;
    painter.save();
    painter.setClipRect(box, Qt::IntersectClip);
    painter.fillRect(box, theme.window);
    painter.setPen(QPen(translucent(theme.mutedText, 140), 0.8));
    for (int offset = 0; offset < box.width() + box.height(); offset += spacing)
        painter.drawLine(QPointF(box.left() + offset, box.top()),
                         QPointF(box.left() + offset - box.height(), box.bottom()));
    painter.restore();
}

void paintBadge(QPainter& painter, const QRectF& box, const Theme& theme) {
    painter.setPen(QPen(theme.attention, 1));
    painter.setBrush(theme.attentionWash);
    painter.drawRoundedRect(box, 4, 4);
}

void paintMoved(QPainter& painter, const QRectF& box, const Theme& theme) {
    const double side = std::min({7.0, box.width(), box.height()});
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.text);
    painter.drawPolygon(
        QPolygonF{box.topRight(), box.topRight() - QPointF(side, 0), box.topRight() + QPointF(0, side)});
}

QColor movedColour(const Theme& theme) {
    return QColor(theme.surface.lightness() > 128 ? 0xF7C566 : 0x8A5A10);
}

void paintPin(QPainter& painter, const QPointF& centre, const QColor& ink) {
    painter.setPen(QPen(ink, 1.3));
    painter.setBrush(ink);
    painter.drawEllipse(centre + QPointF(0, -2), 2.2, 2.2);
    painter.drawLine(centre, centre + QPointF(0, 5));
}

QColor colourOf(Category category, const Theme& theme) {
    constexpr std::array light{0xD5DAE1, 0x7FD0B4, 0xFBE9A0, 0xEE8F6B};
    constexpr std::array dark{0x454C57, 0x14664F, 0x7D6A1C, 0x9C3B1B};
    return QColor((theme.surface.lightness() > 128 ? light : dark)[static_cast<std::size_t>(category)]);
}

} // namespace taktline::ui::symbols
