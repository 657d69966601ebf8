#include "core/io/table/Findings.h"

#include "core/io/text/Text.h"

#include <algorithm>

namespace taktline::io {
namespace {

constexpr std::size_t mostFindings = 1000;

} // namespace

void Findings::error(Spot spot, std::string message, std::string flags) const {
    add(Severity::Error, spot, std::move(message), std::move(flags));
}

void Findings::warn(Spot spot, std::string message, std::string flags) const {
    add(Severity::Warning, spot, std::move(message), std::move(flags));
}

bool Findings::hasErrors() const {
    return std::ranges::count(m_list, Severity::Error, &Finding::severity) > 0;
}

bool Findings::isFull() const {
    return m_list.size() > mostFindings;
}

std::string Findings::placeOf(Spot spot) const {
    std::string place = m_grid.fileName;
    if (!m_sheet.name.empty())
        place += ", sheet " + printable(m_sheet.name);
    if (spot.row > 0)
        return place + (spot.column < 0 ? ", row " : ", cell " + columnName(spot.column)) +
               std::to_string(spot.row);
    return spot.column < 0 ? place : place + ", column " + columnName(spot.column);
}

void Findings::add(Severity severity, Spot spot, std::string message, std::string flags) const {
    if (m_list.size() == mostFindings)
        m_list.push_back({Severity::Warning, "There is more to report than is shown.", {}, m_grid.fileName});
    // An error must stop the import even when warnings have filled the list.
    if (!isFull() || (severity == Severity::Error && m_list.back().severity != Severity::Error))
        m_list.push_back({severity, std::move(message), std::move(flags), placeOf(spot), &m_sheet, spot});
}

} // namespace taktline::io
