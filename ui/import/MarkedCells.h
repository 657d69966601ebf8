#pragma once

#include <QPainter>
#include <QStyledItemDelegate>

namespace taktline::ui {

/// Lays a cell's translucent background over it, because the style sheet and the selection would hide it.
class MarkedCells : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const QVariant mark = index.data(Qt::BackgroundRole);
        QStyleOptionViewItem shown = option;
        if (mark.isValid())
            shown.state &= ~QStyle::State_Selected;
        QStyledItemDelegate::paint(painter, shown, index);
        if (mark.isValid())
            painter->fillRect(option.rect, mark.value<QColor>());
    }
};

} // namespace taktline::ui
