#pragma once

#include "core/model/Line.h"
#include "core/present/Language.h"

namespace taktline::present {

/// The notes and the user's own columns as text, with a row for each task. No columns if there are none.
Table detailTable(const Line& line, const Language& language);

} // namespace taktline::present
