#pragma once

#include <QFrame>

class QActionGroup;
class QVBoxLayout;

namespace taktline::ui {

/// The narrow column of page buttons.
class NavigationBar : public QFrame {
    Q_OBJECT

public:
    NavigationBar();

    /// The action that shows the page: checked while it is shown, with Ctrl and its number as a shortcut.
    QAction* addEntry(const QString& title, const QString& iconName);

private:
    QActionGroup* m_entries;
    QVBoxLayout* m_column;
};

} // namespace taktline::ui
