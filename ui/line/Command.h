#pragma once

#include <QAction>

namespace taktline::ui {

/// An action that calls a member of its owner. Its key works only inside the widgets that it is added to.
template <typename Owner, typename Slot>
QAction* makeCommand(Owner* owner, const char* name, const QString& text, Slot slot,
                     const QKeySequence& key = {}) {
    auto* action = new QAction(text, owner);
    action->setObjectName(name);
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    QObject::connect(action, &QAction::triggered, owner, slot);
    return action;
}

} // namespace taktline::ui
