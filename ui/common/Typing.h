#pragma once

class QWidget;

namespace taktline::ui {

/// A widget that holds what is typed into its fields for as long as the focus is in any of them.
class TypingHolder {
public:
    virtual void commit() = 0;

protected:
    ~TypingHolder() = default;
};

/// Puts text that is still being typed into the project, before a command reads it.
void commitTyping(QWidget& window);

/// For a field whose every keystroke is an edit of the project: it would keep Undo and Redo for a history of
/// its own.
void leaveUndoToWindow(QWidget& field);

} // namespace taktline::ui
