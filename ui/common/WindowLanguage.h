#pragma once

#include "core/present/Language.h"

namespace taktline::ui {

/// Translated, in the plant's words and in the user's locale.
const present::Language& windowLanguage();

} // namespace taktline::ui
