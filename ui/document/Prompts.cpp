#include "ui/document/Prompts.h"

#include "ui/document/RecoveryCopy.h"

#include <QDir>
#include <QMessageBox>
#include <QPushButton>

namespace taktline::ui {
namespace {

template <typename Reply>
struct Choice {
    Reply reply;
    QMessageBox::StandardButton button;
    /// Empty for the button's own.
    QString text;
};

/// The last choice is Escape's. Enter takes the first, unless `cautious` makes it take the last as well.
template <typename Reply>
Reply ask(QWidget* window, const QString& title, const QString& text, const QList<Choice<Reply>>& choices,
          bool cautious = false) {
    QMessageBox box(QMessageBox::Warning, title, {}, QMessageBox::NoButton, window);
    box.setTextFormat(Qt::PlainText);
    box.setText(text);
    for (const Choice<Reply>& choice : choices) {
        QPushButton* button = box.addButton(choice.button);
        button->setIcon({});
        if (!choice.text.isEmpty())
            button->setText(choice.text);
    }
    box.setDefaultButton((cautious ? choices.last() : choices.first()).button);
    box.setEscapeButton(choices.last().button);
    const int pressed = box.exec();
    for (const Choice<Reply>& choice : choices)
        if (choice.button == pressed)
            return choice.reply;
    return choices.last().reply;
}

} // namespace

Prompts::Unsaved Prompts::askAboutUnsaved(QWidget* window, const QString& title) {
    return ask<Unsaved>(window, tr("Unsaved changes"), tr("Save the changes to “%1”?").arg(title),
                        {{Unsaved::Save, QMessageBox::Save},
                         {Unsaved::Discard, QMessageBox::Discard, tr("Do&n't save")},
                         {Unsaved::Cancel, QMessageBox::Cancel}});
}

bool Prompts::askToReload(QWidget* window, const QString& path, bool hasUnsavedWork) {
    const Choice<bool> reload{true, QMessageBox::Yes, tr("&Reload")};
    const Choice<bool> keep{false, QMessageBox::No, tr("&Keep mine")};
    const QString text = hasUnsavedWork ? tr("%1 was changed outside this window.\n\nReload it and lose your "
                                             "unsaved changes, or keep what you have here?")
                                        : tr("%1 was changed outside this window.\n\nReload it, or keep what "
                                             "you have here?");
    // The question comes unasked, perhaps just as the user presses Enter in a cell.
    return ask<bool>(window, tr("The file has changed"), text.arg(QFileInfo(path).fileName()), {reload, keep},
                     hasUnsavedWork);
}

Prompts::Clash Prompts::askAboutClash(QWidget* window, const QString& path) {
    return ask<Clash>(window, tr("The file has changed"),
                      tr("%1 was changed outside this window.\n\nOverwriting it loses those changes. Save "
                         "under another name to keep both.")
                          .arg(QFileInfo(path).fileName()),
                      {{Clash::SaveElsewhere, QMessageBox::Save, tr("Save &as…")},
                       {Clash::Overwrite, QMessageBox::Discard, tr("&Overwrite")},
                       {Clash::Cancel, QMessageBox::Cancel}});
}

Prompts::Clash Prompts::askAboutComments(QWidget* window, const QString& path) {
    return ask<Clash>(
        window, tr("The file has comments"),
        tr("%1 has comments between its lines.\n\nSaving keeps only those at the very top. Save "
           "under another name to leave this file as it is.")
            .arg(QFileInfo(path).fileName()),
        {{Clash::SaveElsewhere, QMessageBox::Save, tr("Save &as…")},
         {Clash::Overwrite, QMessageBox::Discard, tr("&Drop the comments")},
         {Clash::Cancel, QMessageBox::Cancel}});
}

Prompts::Recovery Prompts::askToRecover(QWidget* window, const Origin& origin, const QDateTime& time) {
    const QString where = origin.path.isEmpty()
                              ? tr("It was never saved to a file.")
                              : tr("It belongs to %1.").arg(QDir::toNativeSeparators(origin.path));
    return ask<Recovery>(window, tr("Recover unsaved work"),
                         tr("Taktline ended before “%1” was saved. Recover your work as it was on %2?\n\n%3")
                             .arg(origin.title, QLocale().toString(time, QLocale::ShortFormat), where),
                         {{Recovery::Recover, QMessageBox::Yes, tr("&Recover")},
                          {Recovery::Discard, QMessageBox::Discard, tr("&Delete it")},
                          {Recovery::Later, QMessageBox::Cancel, tr("&Later")}});
}

} // namespace taktline::ui
