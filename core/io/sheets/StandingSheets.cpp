#include "core/io/sheets/StandingSheets.h"

#include "core/io/sheets/ComparisonSheets.h"

#include <algorithm>

namespace taktline::io {
namespace {

Cell rankSumCell(double sum) {
    return Decimal::fromDouble(sum).value_or(Decimal());
}

Sheet friedmanSheet(std::span<const ComparedLine> lines, const Standings& standings) {
    const Friedman& test = standings.friedman;
    return {.name = "Friedman",
            .rows = {{{"Indicator", "Files", "Methods", "Chi-squared", "p", "Exact"}, RowStyle::Header},
                     {{std::string(infoOf(standings.indicator).label), Decimal(std::ssize(lines)),
                       Decimal(std::ssize(test.meanRanks)), Real{test.chiSquared}, Real{test.p},
                       yesOrNo(test.isExact)}}}};
}

/// Files may differ in their units. A heading then names them all.
void appendRows(Sheet& whole, Sheet part, const std::string& file) {
    for (SheetRow& row : part.rows)
        row.cells.insert(row.cells.begin(), row.style == RowStyle::Header ? "File" : file);
    if (whole.rows.empty()) {
        whole = std::move(part);
        return;
    }
    for (std::size_t column = 0; column < whole.rows.front().cells.size(); ++column) {
        auto& heading = std::get<std::string>(whole.rows.front().cells[column]);
        if (const auto& own = std::get<std::string>(part.rows.front().cells[column]);
            heading.find(own) == std::string::npos)
            heading += " / " + own;
    }
    std::move(part.rows.begin() + 1, part.rows.end(), std::back_inserter(whole.rows));
}

} // namespace

Sheet ranksSheet(std::span<const ComparedLine> lines, const Standings& standings) {
    const std::vector<std::string>& labels = lines.front().comparison.methods;
    Sheet sheet{.name = "Ranks", .rows = {{{"File", "Seeds"}, RowStyle::Header}}};
    sheet.rows.front().cells.insert(sheet.rows.front().cells.end(), labels.begin(), labels.end());
    for (const ComparedLine& line : lines) {
        sheet.rows.push_back({{line.name, Decimal(line.comparison.seeds())}});
        for (std::size_t contender = 0; contender < labels.size(); ++contender)
            sheet.rows.back().cells.push_back(
                indicatorCell(standings.indicator, line.assessment.median(contender, standings.indicator)));
    }
    sheet.rows.push_back({{"Mean rank", {}}, RowStyle::Total});
    for (const double rank : standings.friedman.meanRanks)
        sheet.rows.back().cells.emplace_back(Real{rank});
    return sheet;
}

Sheet signedRanksSheet(std::span<const ComparedLine> lines, const Standings& standings) {
    const std::vector<std::string>& labels = lines.front().comparison.methods;
    Sheet sheet{.name = "Signed ranks",
                .rows = {{{"A", "B", "A wins", "B wins", "Ranks of A", "Ranks of B", "Signed-rank p",
                           "Holm p", "Exact", "Better in " + std::string(infoOf(standings.indicator).label)},
                          RowStyle::Header}}};
    for (const Standings::Pair& pair : standings.pairs) {
        const std::optional<std::size_t> better = pair.better();
        sheet.rows.push_back(
            {{labels[pair.first], labels[pair.second], Decimal(pair.wins), Decimal(pair.losses),
              rankSumCell(pair.winningRanks), rankSumCell(pair.losingRanks), Real{pair.p},
              Real{pair.adjustedP}, yesOrNo(pair.isExact), better ? labels[*better] : "not shown"}});
    }
    return sheet;
}

std::vector<Sheet> standingSheets(std::span<const ComparedLine> lines, const Standings& standings) {
    std::vector<Sheet> sheets{ranksSheet(lines, standings), friedmanSheet(lines, standings),
                              signedRanksSheet(lines, standings)};
    const std::size_t first = sheets.size();
    for (const ComparedLine& line : lines) {
        std::vector<Sheet> own =
            comparisonSheets(line.comparison, line.assessment, line.metrics, standings.indicator);
        sheets.resize(first + own.size());
        for (std::size_t i = 0; i < own.size(); ++i)
            appendRows(sheets[first + i], std::move(own[i]), line.name);
    }
    return sheets;
}

} // namespace taktline::io
