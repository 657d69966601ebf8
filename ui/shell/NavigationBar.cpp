#include "ui/shell/NavigationBar.h"

#include "ui/common/Icons.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QToolButton>

namespace taktline::ui {

NavigationBar::NavigationBar() : m_entries(new QActionGroup(this)), m_column(new QVBoxLayout(this)) {
    setObjectName("navigation");
    setAccessibleName(tr("Pages"));
    m_column->setContentsMargins(6, 10, 6, 10);
    m_column->setSpacing(4);
    m_column->addStretch();
}

QAction* NavigationBar::addEntry(const QString& title, const QString& iconName) {
    QAction* action = m_entries->addAction(themedIcon(iconName), title);
    const int number = static_cast<int>(m_entries->actions().size());
    action->setCheckable(true);
    action->setIconVisibleInMenu(false);
    action->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_0 + number));
    action->setToolTip(tr("%1 (%2)").arg(title, action->shortcut().toString(QKeySequence::NativeText)));

    auto* button = new QToolButton;
    button->setObjectName(iconName + "PageButton");
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    button->setIconSize({24, 24});
    button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    m_column->insertWidget(number - 1, button);
    return action;
}

} // namespace taktline::ui
