#pragma once

#include "core/edit/SheetUpdate.h"
#include "core/present/Language.h"

namespace taktline::present {

/// How many tasks are added, removed and changed.
std::string updateSummary(const SheetUpdate& update, const Language& language);

/// A row for each change.
Table updateTable(const SheetUpdate& update, const Language& language);

/// "Time", or "Time: Van".
std::string subjectOf(const TaskChange& change, const Language& language);

} // namespace taktline::present
