#pragma once

#include "ui/common/Theme.h"

#include <QIcon>

namespace taktline::ui {

/// `resources/icons/NAME.svg`, with its `currentColor` following the theme: the accent when checked, else
/// `ink`.
QIcon themedIcon(const QString& name, QColor Theme::*ink = &Theme::mutedText);

} // namespace taktline::ui
