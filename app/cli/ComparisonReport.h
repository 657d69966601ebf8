#pragma once

#include "core/run/Standings.h"

namespace taktline::cli {

/// Of one file.
std::string comparisonText(const ComparedLine& line, Indicator tested);
std::string comparisonJson(const ComparedLine& line, std::span<const Contender> contenders, Indicator tested);

/// Of each of several files, and then of all together.
std::string standingsText(std::span<const ComparedLine> lines, const Standings& standings);
std::string standingsJson(std::span<const ComparedLine> lines, std::span<const Contender> contenders,
                          const Standings& standings);

} // namespace taktline::cli
