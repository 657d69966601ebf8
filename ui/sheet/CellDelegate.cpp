#include "ui/sheet/CellDelegate.h"

#include "ui/common/Theme.h"
#include "ui/sheet/SheetModel.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>

namespace taktline::ui {

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const {
    QStyleOptionViewItem plain = option;
    plain.state &= ~(QStyle::State_HasFocus | QStyle::State_MouseOver);
    QStyledItemDelegate::paint(painter, plain, index);
    painter->save();
    if (auto wash = index.data(SheetModel::problemRole).value<QColor>(); wash.isValid()) {
        wash.setAlpha(36);
        painter->fillRect(option.rect, wash);
    }
    if (const auto tint = index.data(SheetModel::tintRole).value<QColor>(); tint.isValid())
        painter->fillRect(option.rect, tint);
    const auto* view = qobject_cast<const QAbstractItemView*>(option.widget);
    if (view && view->currentIndex() == index) {
        const QColor ink = view->hasFocus() ? Theme::current().accent : Theme::current().border;
        painter->setPen(QPen(ink, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter->drawRect(QRectF(option.rect).adjusted(1, 1, -1, -1));
    }
    painter->restore();
}

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex&) const {
    auto* editor = new QLineEdit(parent);
    // The default would cut a long list short.
    editor->setMaxLength(std::numeric_limits<int>::max());
    return editor;
}

void CellDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                        const QModelIndex&) const {
    editor->setGeometry(option.rect);
}

void CellDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const {
    m_taken = model->setData(index, static_cast<QLineEdit*>(editor)->text(), Qt::EditRole);
}

bool CellDelegate::eventFilter(QObject* watched, QEvent* event) {
    auto* editor = qobject_cast<QWidget*>(watched);
    if (editor && event->type() == QEvent::ShortcutOverride) {
        // Saving and solving must see what is being typed.
        const auto* key = static_cast<QKeyEvent*>(event);
        if ((key->matches(QKeySequence::Save) || key->key() == Qt::Key_F5) && !finish(editor)) {
            event->accept();
            return true;
        }
    } else if (editor && event->type() == QEvent::KeyPress) {
        auto* key = static_cast<QKeyEvent*>(event);
        if (key->key() == Qt::Key_F2)
            m_overtyping = false;
        if (leavesCell(*key)) {
            if (finish(editor))
                emit leftBy(key);
            return true;
        }
    } else if (event->type() == QEvent::MouseButtonPress) {
        m_overtyping = false;
    }
    return QStyledItemDelegate::eventFilter(watched, event);
}

bool CellDelegate::leavesCell(const QKeyEvent& key) const {
    switch (key.key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Tab:
    case Qt::Key_Backtab:
    case Qt::Key_Up:
    case Qt::Key_Down:
        return true;
    case Qt::Key_Left:
    case Qt::Key_Right:
        return m_overtyping && !key.modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
    default:
        return false;
    }
}

bool CellDelegate::finish(QWidget* editor) {
    emit commitData(editor);
    if (m_taken)
        emit closeEditor(editor, NoHint);
    else
        static_cast<QLineEdit*>(editor)->selectAll();
    return m_taken;
}

} // namespace taktline::ui
