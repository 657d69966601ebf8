#pragma once

#include <QList>
#include <QObject>

class QAction;

namespace taktline::ui {

class Workbench;

/// What can be done with a design as a whole.
class DesignCommands : public QObject {
    Q_OBJECT

public:
    DesignCommands(Workbench& bench, QWidget* page);

    QAction* startEmptyAction() const { return m_startEmpty; }
    QAction* shortlistAction() const { return m_shortlist; }
    QAction* makeCurrentAction() const { return m_makeCurrent; }
    QAction* exportAction() const { return m_export; }
    /// Those that add, name or delete a design.
    QList<QAction*> listActions() const { return {m_startEmpty, m_duplicate, m_rename, m_delete}; }
    /// All are disabled unless `shown`.
    void refresh(bool shown);

signals:
    void announced(const QString& message);

private:
    void startEmpty();
    void duplicate();
    void rename();
    void remove();
    void setShortlisted(bool on);
    void makeCurrent();
    void exportDesign();

    Workbench& m_bench;
    QWidget* m_page;
    QAction* m_startEmpty;
    QAction* m_duplicate;
    QAction* m_rename;
    QAction* m_delete;
    QAction* m_shortlist;
    QAction* m_makeCurrent;
    QAction* m_export;
};

} // namespace taktline::ui
