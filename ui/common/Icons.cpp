#include "ui/common/Icons.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace taktline::ui {
namespace {

class ThemedIconEngine : public QIconEngine {
public:
    ThemedIconEngine(QByteArray svg, QColor Theme::*ink) : m_svg(std::move(svg)), m_ink(ink) {}

    QIconEngine* clone() const override { return new ThemedIconEngine(m_svg, m_ink); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const Theme& theme = Theme::current();
        const QColor colour = mode == QIcon::Disabled ? theme.mutedText
                              : state == QIcon::On    ? theme.accent
                                                      : theme.*m_ink;
        QSvgRenderer renderer(QByteArray(m_svg).replace("currentColor", colour.name().toLatin1()));
        renderer.setAspectRatioMode(Qt::KeepAspectRatio);
        renderer.render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

private:
    QByteArray m_svg;
    QColor Theme::*m_ink;
};

} // namespace

QIcon themedIcon(const QString& name, QColor Theme::*ink) {
    QFile file(QStringLiteral(":/icons/%1.svg").arg(name));
    return file.open(QIODevice::ReadOnly) ? QIcon(new ThemedIconEngine(file.readAll(), ink)) : QIcon();
}

} // namespace taktline::ui
