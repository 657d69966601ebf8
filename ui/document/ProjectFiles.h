#pragma once

#include <QObject>
#include <QStringList>

class QWidget;

namespace taktline::ui {

class Document;

/// Opens and saves the document, with the dialogs, prompts and messages that this takes.
/// A function that returns a bool tells whether it went through; if not, the user already knows why.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    ProjectFiles(Document& document, QWidget* window);

    /// Starts an empty line.
    bool startNew();
    bool askAndOpen();
    bool open(const QString& path);
    /// Opens a bundled project as a copy without a path, and starts to solve it.
    bool openExample(const QString& resource);
    bool save();
    bool saveAs();
    /// Offers to save unsaved work. False if the user would rather stay.
    bool mayDiscard();

    /// Newest first.
    static QStringList recent();
    void clearRecent();

signals:
    void recentChanged();
    void saved();

private:
    bool saveTo(const QString& path);
    void setRecent(const QStringList& paths);
    void remember(const QString& path);

    Document& m_document;
    QWidget* m_window;
};

} // namespace taktline::ui
