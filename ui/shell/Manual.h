#pragma once

class QWidget;

namespace taktline::ui {

/// Opens the bundled user guide in a window of its own, or brings that to the front.
void showManual(QWidget* parent);

} // namespace taktline::ui
