#include "ui/common/Typing.h"

#include <QKeyEvent>
#include <QPointer>
#include <QWidget>

namespace taktline::ui {
namespace {

class UndoKeyFilter : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride)
            return false;
        const auto* key = static_cast<QKeyEvent*>(event);
        return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
    }
};

} // namespace

void commitTyping(QWidget& window) {
    QList<QPointer<QWidget>> outwards;
    for (QWidget* widget = window.focusWidget(); widget; widget = widget->parentWidget())
        outwards << widget;
    if (outwards.isEmpty())
        return;
    // Cell editors and fields hand over their text when they lose the focus.
    outwards.first()->clearFocus();
    for (const QPointer<QWidget>& widget : outwards)
        if (auto* holder = dynamic_cast<TypingHolder*>(widget.data()))
            holder->commit();
    for (const QPointer<QWidget>& widget : outwards) {
        if (widget && widget->isVisible() && widget->focusPolicy() != Qt::NoFocus) {
            widget->setFocus();
            return;
        }
    }
}

void leaveUndoToWindow(QWidget& field) {
    field.installEventFilter(new UndoKeyFilter(&field));
}

} // namespace taktline::ui
