#include "ui/start/Tile.h"

#include "ui/common/Text.h"
#include "ui/common/Theme.h"

#include <QPainter>

namespace taktline::ui {
namespace {

constexpr int padding = 14;

} // namespace

Tile::Tile(const QIcon& icon, QString title, QString detail, Qt::TextElideMode detailElision)
    : m_icon(icon), m_title(std::move(title)), m_detail(std::move(detail)), m_detailElision(detailElision) {
    setProperty("tile", true);
    setCursor(Qt::PointingHandCursor);
    setAccessibleName(m_title);
    setAccessibleDescription(m_detail);
    setToolTip(plainToolTip(m_detail));
}

QSize Tile::sizeHint() const {
    return {240, 2 * fontMetrics().height() + 2 * padding + 4};
}

void Tile::paintEvent(QPaintEvent* event) {
    QPushButton::paintEvent(event);
    QPainter painter(this);
    const QRect inside = rect().adjusted(padding, padding, -padding, -padding);
    m_icon.paint(&painter, QRect(inside.topLeft(), QSize(inside.height(), inside.height())));

    const QRect words = inside.adjusted(inside.height() + padding, 0, 0, 0);
    painter.setPen(Theme::current().mutedText);
    painter.drawText(words, Qt::AlignBottom,
                     fontMetrics().elidedText(m_detail, m_detailElision, words.width()));
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(Theme::current().text);
    painter.drawText(words, Qt::AlignTop,
                     painter.fontMetrics().elidedText(m_title, Qt::ElideRight, words.width()));
}

} // namespace taktline::ui
