#pragma once

#include "core/io/sheets/Sheet.h"
#include "core/model/Line.h"

namespace taktline::io {

/// The task table, and a sheet for each other part that the line has. Importing them gives the line back.
std::vector<Sheet> lineSheets(const Line& line);

/// The task table for a format without sheets: with the current station, and shares in the headings.
Sheet flatLineSheet(const Line& line);

/// An empty task table to fill in, and a sheet that explains it.
std::vector<Sheet> templateSheets();

/// Such as "Time: Sedan (s)".
std::string productHeading(const Line& line, const Product& product);
/// "Load: strain (points)".
std::string loadHeading(const Load& load);

} // namespace taktline::io
