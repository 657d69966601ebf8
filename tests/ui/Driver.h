#pragma once

#include "ui/document/Document.h"
#include "ui/shell/MainWindow.h"

#include <QTemporaryDir>
#include <QTest>

#include <deque>

class QDialog;

namespace taktline::ui {

/// The real window, with a user who works it by mouse and keyboard. A step that cannot be taken throws.
class Driver {
public:
    Driver();

    template <typename Widget>
    Widget* find(const QString& name) const {
        if (auto* found = window.findChild<Widget*>(name))
            return found;
        throw std::runtime_error("There is no widget called " + name.toStdString());
    }

    QString pathOf(const QString& fileName) const { return m_folder.filePath(fileName); }
    /// Returns the file's path.
    QString write(const QString& fileName, const QByteArray& content) const;

    /// Through the Open dialog.
    void open(const QString& path);
    void click(const QString& name) const;
    /// Replaces the text of a field.
    void type(const QString& name, const QString& text) const;
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Presses Solve and waits for the end.
    void solve() const;
    void waitUntil(const std::function<bool()>& condition) const;
    void clickPoint(double across, double up) const;
    QString textOf(const QString& labelName) const;
    /// All visible labels inside a widget, a line each.
    QString textsIn(const QString& name) const;

    /// A table's rows, their cells parted by "|".
    QStringList rowsOf(const QString& tableName) const;

    /// What a program prints, with ligatures as their letters.
    static QString outputOf(const QString& program, const QStringList& arguments);
    /// The text of each page of a PDF, with single spaces.
    static QStringList pagesOf(const QString& pdf);

    /// These answer the next dialogs, in the order of the calls.
    void willReply(int standardButton);
    /// Into the dialog's field, such as a file name, and then Enter.
    void willType(const QString& text);

    /// Takes a step that opens a file dialog over another dialog, and names the file there.
    static void saveThrough(const std::function<void()>& step, const QString& path);

    /// Anything else; the function must close the dialog.
    void willWorkIn(std::function<void(QDialog&)> steps) { m_replies.push_back(std::move(steps)); }

    Document document;
    MainWindow window{document};
    /// The texts of the message boxes so far.
    QStringList messages;

private:
    void answerDialog();

    QTemporaryDir m_folder;
    QTimer m_dialogWatch;
    std::deque<std::function<void(QDialog&)>> m_replies;
};

/// Six tasks whose front of stations against area is (2, 6) (3, 4) (4, 3) at the takt of 60 s.
QByteArray smallLine();
/// A line whose front is far too hard to prove within a test.
QByteArray hardLine();

} // namespace taktline::ui
