#pragma once

#include <QApplication>
#include <QMessageBox>

namespace taktline::ui {

/// Asks a question whose text is not taken for markup, and returns the button that was pressed.
inline int confirm(QWidget* parent, const QString& question,
                   QMessageBox::StandardButtons buttons = QMessageBox::Yes | QMessageBox::Cancel) {
    QMessageBox box(QMessageBox::Question, QApplication::applicationName(), {}, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(question);
    return box.exec();
}

} // namespace taktline::ui
