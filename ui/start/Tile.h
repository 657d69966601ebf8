#pragma once

#include <QPushButton>

namespace taktline::ui {

/// A wide button with an icon, a title and a line of detail, all plain text.
class Tile : public QPushButton {
public:
    Tile(const QIcon& icon, QString title, QString detail, Qt::TextElideMode detailElision = Qt::ElideRight);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QIcon m_icon;
    QString m_title;
    QString m_detail;
    Qt::TextElideMode m_detailElision;
};

} // namespace taktline::ui
