#include "core/io/table/Findings.h"

#include "core/io/text/Text.h"
#include "core/model/Statement.h"

#include <algorithm>

namespace taktline::io {
namespace {

constexpr std::size_t mostFindings = 1000;

} // namespace

Answer roleAnswer(std::string label, std::vector<int> columns, Role role) {
    return {std::move(label), [columns = std::move(columns), role](ImportOptions& options) {
                for (const int column : columns)
                    options.chooseRole(column, role);
            }};
}

Answer rowsAnswer(std::string label, std::vector<RowRange> rows, bool areTasks) {
    return {std::move(label), [rows = std::move(rows), areTasks](ImportOptions& options) {
                for (const RowRange run : rows)
                    options.chooseRows(run, areTasks);
            }};
}

std::string worded(std::string_view pattern, std::initializer_list<std::string> arguments) {
    return filled(pattern, std::vector<Statement>(arguments.begin(), arguments.end())).text;
}

std::vector<RowRange> runsOf(std::span<const int> rows) {
    std::vector<RowRange> runs;
    for (const int row : rows) {
        if (runs.empty() || runs.back().last + 1 < row)
            runs.push_back({row, row});
        runs.back().last = row;
    }
    return runs;
}

void Findings::error(Spot spot, std::string message, std::string flags, std::vector<Answer> answers) const {
    add(Severity::Error, spot, std::move(message), std::move(flags), std::move(answers));
}

void Findings::warn(Spot spot, std::string message, std::string flags, std::vector<Answer> answers) const {
    add(Severity::Warning, spot, std::move(message), std::move(flags), std::move(answers));
}

std::string Findings::rowsText(std::span<const RowRange> rows) const {
    const auto nameOf = [&](int row) {
        return originOf({row}).row == 0 ? columnName(row - 1) : std::to_string(row);
    };
    std::string text;
    for (const RowRange run : rows) {
        text.append(text.empty() ? "" : ",").append(nameOf(run.first));
        if (run.last > run.first)
            text.append("-").append(run.last < mostGridRows ? nameOf(run.last) : "");
    }
    return text;
}

bool Findings::hasErrors() const {
    return std::ranges::count(m_list, Severity::Error, &Finding::severity) > 0;
}

bool Findings::isFull() const {
    return m_list.size() > mostFindings;
}

std::string Findings::placeOf(Spot spot) const {
    std::string place = m_grid.fileName;
    spot = m_grid.isDrawing ? Spot() : originOf(spot);
    if (!m_sheet.name.empty())
        place += ", sheet " + printable(m_sheet.name);
    if (spot.row > 0)
        return place + (spot.column < 0 ? ", row " : ", cell " + columnName(spot.column)) +
               std::to_string(spot.row);
    return spot.column < 0 ? place : place + ", column " + columnName(spot.column);
}

void Findings::add(Severity severity, Spot spot, std::string message, std::string flags,
                   std::vector<Answer> answers) const {
    if (m_list.size() == mostFindings)
        m_list.push_back({Severity::Warning, "There is more to report than is shown.", {}, m_grid.fileName});
    // An error must stop the import even when warnings have filled the list.
    if (!isFull() || (severity == Severity::Error && m_list.back().severity != Severity::Error))
        m_list.push_back({severity, std::move(message), std::move(flags), placeOf(spot), &m_sheet, spot,
                          std::move(answers)});
}

} // namespace taktline::io
