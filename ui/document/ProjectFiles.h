#pragma once

#include "ui/document/RecentFiles.h"

#include <QObject>

#include <memory>
#include <string>

class QWidget;

namespace taktline::ui {

class Autosave;
class DiskWatch;
class Document;
class RecoveryCopy;

/// Opens and saves the document, with the dialogs, prompts and messages that this takes.
/// A function that returns a bool tells whether it went through; if not, the user already knows why.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    ProjectFiles(Document& document, QWidget* window);
    ~ProjectFiles() override;

    /// Starts an empty line.
    bool startNew();
    bool askAndOpen();
    bool askAndImport();
    /// Reads the open project's task table again, and shows what would change.
    bool askAndUpdate();
    /// A task table opens through a preview.
    bool open(const QString& path);
    bool importClipboard();
    /// Opens a bundled project as a copy without a path, and starts to solve it.
    bool openExample(const QString& resource);
    bool save();
    bool saveAs();
    /// Offers to save unsaved work. False if the user would rather stay.
    bool mayDiscard();
    /// The same for the window's end, after which there is nothing to recover.
    bool mayClose();

    /// From now on keeps a copy of unsaved work in the folder, and offers what dead windows have left there.
    /// True if the user took some back.
    bool startRecovery(const QString& folder);

    RecentFiles& recent() { return m_recent; }

signals:
    void saved();
    /// Something that the user should know, but need not answer.
    void noticed(const QString& message);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool load(const QString& path);
    bool importTable(std::string bytes, const QString& name);
    bool recover(const std::shared_ptr<RecoveryCopy>& copy);
    void offerReload();
    bool saveTo(const QString& path);

    Document& m_document;
    QWidget* m_window;
    RecentFiles m_recent;
    std::unique_ptr<DiskWatch> m_disk;
    /// Null until `startRecovery`.
    std::unique_ptr<Autosave> m_autosave;
};

} // namespace taktline::ui
