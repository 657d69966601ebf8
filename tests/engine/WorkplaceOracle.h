#pragma once

#include "core/front/Archive.h"

namespace taktline::test {

/// The exact front of a U or of crews, from every assignment of tasks, legs and operators in every order. It
/// serves up to about five tasks.
Archive workplaceFront(const CheckedLine& line, const Study& study);

/// The fewest stations of a U, by a program over sets of tasks; 0 if a task exceeds the takt. It knows only
/// times and links, and serves up to about 14 tasks.
int fewestStationsOfU(const CheckedLine& line, Decimal takt);

} // namespace taktline::test
