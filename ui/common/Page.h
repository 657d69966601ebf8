#pragma once

#include <QWidget>

namespace taktline::ui {

enum class PageId { Start, Tasks, Balance, Line, Compare };

/// What a page adds to the menus. Its actions work from every page unless it disables them.
struct PageActions {
    QList<QAction*> file;
    QList<QAction*> edit;
    QList<QAction*> view;
    /// These get a menu of their own, named after the page.
    QList<QAction*> own;
};

/// One entry of the navigation bar. To add a page, give it a `PageId` and a line in `MainWindow::addPages`.
class Page : public QWidget {
    Q_OBJECT

public:
    Page(PageId id, QString title, QString iconName)
        : m_id(id), m_title(std::move(title)), m_iconName(std::move(iconName)) {}

    PageId id() const { return m_id; }
    const QString& title() const { return m_title; }
    const QString& iconName() const { return m_iconName; }
    virtual PageActions menuActions() const { return {}; }

signals:
    void pageWanted(taktline::ui::PageId id);
    /// Something worth a moment in the status bar.
    void announced(const QString& message);

private:
    PageId m_id;
    QString m_title;
    QString m_iconName;
};

} // namespace taktline::ui
