#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace taktline::ui {

/// Does the work on another thread and returns after it, passing on what it throws. If that takes more than a
/// moment, the window stays alive behind a modal notice, so the work must use nothing that timers change.
void waitFor(QWidget* parent, const QString& notice, const std::function<void()>& work);

} // namespace taktline::ui
