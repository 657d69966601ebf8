#include "ui/shell/Menus.h"

#include "ui/common/Text.h"
#include "ui/common/Theme.h"
#include "ui/document/Document.h"
#include "ui/document/ProjectFiles.h"
#include "ui/document/TableExport.h"
#include "ui/shell/Manual.h"

#include <QActionGroup>
#include <QApplication>
#include <QDir>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>

namespace taktline::ui {

Menus::Menus(QMainWindow& window, Document& document, ProjectFiles& files)
    : QObject(&window), m_window(window), m_file(window.menuBar()->addMenu(tr("&File"))),
      m_edit(window.menuBar()->addMenu(tr("&Edit"))), m_view(window.menuBar()->addMenu(tr("&View"))),
      m_help(window.menuBar()->addMenu(tr("&Help"))) {
    fillFileMenu(document, files);
    fillEditMenu(document);
    fillViewMenu();
    m_help->addAction(tr("&User guide"), Qt::Key_F1, this, [&window] { showManual(&window); });
    m_help->addSeparator();
    m_help->addAction(tr("&About Taktline"), this, &Menus::showAbout);
    m_help->addAction(tr("About &Qt"), qApp, &QApplication::aboutQt);
}

void Menus::addPage(const Page& page, QAction* showAction) {
    const PageActions actions = page.menuActions();
    m_view->insertAction(m_pagesEnd, showAction);
    m_file->insertActions(m_fileEnd, actions.file);
    m_edit->addActions(actions.edit);
    m_view->addActions(actions.view);
    if (actions.own.isEmpty())
        return;
    auto* own = new QMenu(u'&' + page.title(), &m_window);
    own->addActions(actions.own);
    m_window.menuBar()->insertMenu(m_help->menuAction(), own);
}

void Menus::fillFileMenu(Document& document, ProjectFiles& files) {
    const auto announce = [&files](const QString& message) {
        if (!message.isEmpty())
            emit files.noticed(message);
    };
    m_file->addAction(tr("&New"), QKeySequence::New, &files, &ProjectFiles::startNew);
    m_file->addAction(tr("&Open…"), QKeySequence::Open, &files, &ProjectFiles::askAndOpen);
    QMenu* recent = m_file->addMenu(tr("Open &recent"));
    connect(m_file, &QMenu::aboutToShow, this, [this, recent, &files] { fillRecentMenu(recent, files); });
    m_file->addSeparator();
    m_file->addAction(tr("&Import a spreadsheet…"), Qt::CTRL | Qt::Key_I, &files,
                      &ProjectFiles::askAndImport);
    m_file->addAction(tr("Import from the &clipboard…"), Qt::CTRL | Qt::SHIFT | Qt::Key_V, &files,
                      &ProjectFiles::importClipboard);
    QAction* update = m_file->addAction(tr("&Update from the sheet…"), Qt::CTRL | Qt::SHIFT | Qt::Key_I,
                                        &files, &ProjectFiles::askAndUpdate);
    m_file->addAction(tr("Save a &blank template…"), this,
                      [this, announce] { announce(TableExport::saveTemplate(&m_window)); });
    m_file->addSeparator();
    QAction* save = m_file->addAction(tr("&Save"), QKeySequence::Save, &files, &ProjectFiles::save);
    QAction* saveAs =
        m_file->addAction(tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, &files, &ProjectFiles::saveAs);
    QAction* exportLine = m_file->addAction(tr("Export the &task list…"), this, [this, announce, &document] {
        announce(TableExport::exportLine(&m_window, document));
    });
    for (QAction* action : {update, save, saveAs, exportLine}) {
        action->setEnabled(document.isOpen());
        connect(&document, &Document::wasReset, action, [action] { action->setEnabled(true); });
    }
    m_file->addSeparator();
    m_fileEnd = m_file->addSeparator();
    m_file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, &m_window, &QWidget::close)
        ->setMenuRole(QAction::QuitRole);
}

void Menus::fillRecentMenu(QMenu* menu, ProjectFiles& files) {
    menu->clear();
    for (const QString& path : RecentFiles::paths())
        menu->addAction(withoutMnemonic(QDir::toNativeSeparators(path)), this,
                        [&files, path] { files.open(path); });
    menu->setEnabled(!menu->isEmpty());
    menu->addSeparator();
    menu->addAction(tr("&Clear the list"), &files.recent(), &RecentFiles::clear);
}

void Menus::fillEditMenu(Document& document) {
    QAction* undo = document.undoStack().createUndoAction(this, tr("&Undo"));
    undo->setShortcuts(QKeySequence::Undo);
    QAction* redo = document.undoStack().createRedoAction(this, tr("&Redo"));
    redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    m_edit->addActions({undo, redo});
    m_edit->addSeparator();
}

void Menus::fillViewMenu() {
    static constexpr auto settingKey = "window/appearance";
    struct Choice {
        Appearance appearance;
        QString key;
        QString text;
    };
    m_pagesEnd = m_view->addSeparator();
    QMenu* menu = m_view->addMenu(tr("&Appearance"));
    auto* group = new QActionGroup(this);
    const QString stored = QSettings().value(settingKey).toString();
    Appearance initial = Appearance::System;
    for (const Choice& choice :
         {Choice{Appearance::System, "system", tr("Like the &system")},
          Choice{Appearance::Light, "light", tr("&Light")}, Choice{Appearance::Dark, "dark", tr("&Dark")}}) {
        QAction* action = menu->addAction(choice.text, this, [choice] {
            QSettings().setValue(settingKey, choice.key);
            applyAppearance(choice.appearance);
        });
        action->setObjectName(choice.key + "Appearance");
        action->setCheckable(true);
        group->addAction(action);
        if (choice.key == stored)
            initial = choice.appearance;
        action->setChecked(choice.appearance == initial);
    }
    applyAppearance(initial);
}

void Menus::showAbout() {
    QMessageBox::about(
        &m_window, tr("About Taktline"),
        tr("Taktline %1\nBalances assembly lines.\n\nFree software under the GNU General Public "
           "License, version 3 or later. It comes with no warranty.")
            .arg(QApplication::applicationVersion()));
}

} // namespace taktline::ui
