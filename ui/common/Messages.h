#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace taktline::ui {

/// A modal message; neither text is taken for markup.
void showError(QWidget* parent, const QString& headline, const QString& details);

/// The same with a button for the next step. True if that is pressed.
bool offerStep(QWidget* parent, const QString& headline, const QString& details, const QString& step);

/// Does the work, and tells whether it went through. What it throws is shown under the headline.
bool attempt(QWidget* parent, const QString& headline, const std::function<void()>& work);

/// Asks until the user gives a name that is not taken. Empty if they cancel.
QString askForName(QWidget* parent, const QString& title, QString prompt, QString name,
                   const std::function<bool(const QString&)>& isTaken);

} // namespace taktline::ui
