#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace taktline::ui {

/// Does the work on another thread and returns after it, passing on what it throws. If that takes more than a
/// moment, the window stays alive behind a modal notice, so the work must use nothing that timers change.
void waitFor(QWidget* parent, const QString& notice, const std::function<void()>& work);

/// The user has ended the work. `attempt` shows no message for it.
class Cancelled : public std::exception {};

/// The same with a bar and a Cancel button. The work tells its function how far it is, from 0 to 1, and that
/// throws `Cancelled` once the button is pressed.
void waitOrCancel(QWidget* parent, const QString& notice,
                  const std::function<void(const std::function<void(double)>&)>& work);

} // namespace taktline::ui
