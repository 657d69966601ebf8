#pragma once

#include "ui/common/Page.h"

#include <QMainWindow>

#include <map>

class QStackedWidget;

namespace taktline::ui {

class Document;
class Menus;
class NavigationBar;
class ProjectFiles;

/// Wires the pages, the navigation bar and the menus to a document, which must outlive it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Document& document);

    bool openFile(const QString& path);
    /// See `ProjectFiles::startRecovery`.
    bool startRecovery(const QString& folder);
    /// Starts recovery and opens the file, if one is given. Recovered work gives way to it only if the user
    /// says so.
    void start(const QString& recoveryFolder, const QString& path);
    void showPage(PageId id);
    PageId currentPage() const;

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addPages();
    void addPage(Page* page);
    void showOpenedProject();
    void announce(const QString& message);
    void updateTitle();

    Document& m_document;
    ProjectFiles* m_files;
    Menus* m_menus;
    NavigationBar* m_navigation;
    QStackedWidget* m_pages;
    std::map<PageId, QAction*> m_showActions;
};

} // namespace taktline::ui
