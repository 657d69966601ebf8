#pragma once

#include "core/front/RunOptions.h"

#include <QString>

#include <functional>
#include <stop_token>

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

/// The same for a search, which gets these options with a time limit of at most 10 s. Cancel asks it to stop,
/// and `Cancelled` is thrown once it has.
void waitForSearch(QWidget* parent, const QString& notice, RunOptions options,
                   const std::function<void(const RunOptions&, const std::stop_token&)>& search);

} // namespace taktline::ui
