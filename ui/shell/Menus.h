#pragma once

#include "ui/common/Page.h"

class QMainWindow;
class QMenu;

namespace taktline::ui {

class Document;
class ProjectFiles;

/// The standard menus, with room for what the pages bring.
class Menus : public QObject {
    Q_OBJECT

public:
    Menus(QMainWindow& window, Document& document, ProjectFiles& files);

    void addPage(const Page& page, QAction* showAction);

private:
    void fillFileMenu(Document& document, ProjectFiles& files);
    void fillRecentMenu(QMenu* menu, ProjectFiles& files);
    void fillEditMenu(Document& document);
    void fillViewMenu();
    void showAbout();

    QMainWindow& m_window;
    QMenu* m_file;
    QMenu* m_edit;
    QMenu* m_view;
    QMenu* m_help;
    /// The separators before which the pages' entries go.
    QAction* m_fileEnd = nullptr;
    QAction* m_pagesEnd = nullptr;
};

} // namespace taktline::ui
