#include "app/cli/ComparisonReport.h"

#include "app/cli/Json.h"
#include "app/cli/TextTable.h"
#include "core/io/sheets/ComparisonSheets.h"
#include "core/io/sheets/StandingSheets.h"
#include "core/model/Statement.h"
#include "core/model/Wording.h"

namespace taktline::cli {
namespace {

struct CellText {
    std::string operator()(const std::string& text) const { return text; }
    std::string operator()(Decimal number) const { return number.toString(); }
    std::string operator()(io::Share share) const { return percent(share.value); }
    std::string operator()(io::Real number) const { return fixedOf(number.value, 4); }
    template <typename Other>
    std::string operator()(const Other& /*other*/) const {
        return {};
    }
};

std::string sheetText(const io::Sheet& sheet) {
    Table table;
    for (const io::SheetRow& row : sheet.rows) {
        table.emplace_back();
        for (const io::Cell& cell : row.cells)
            table.back().push_back(std::visit(CellText(), cell));
    }
    return tableText(table);
}

Json frontJson(const indicators::Front& front) {
    return arrayOf(front, [](const indicators::Point& point) {
        return arrayOf(point,
                       [](double value) { return value < 1 ? fixedOf(value, 10) : numberText(value); });
    });
}

Json contenderJson(const ComparedLine& line, std::span<const Contender> contenders, std::size_t method,
                   Indicator tested) {
    const Comparison& comparison = line.comparison;
    const Assessment& assessment = line.assessment;
    std::vector<Json> runs;
    for (int seed = 0; seed < comparison.seeds(); ++seed) {
        Members members{{"seed", std::to_string(comparison.firstSeed + seed)}};
        for (const IndicatorInfo& info : assessment.measured())
            members.emplace_back(info.key, fixedOf(assessment.values(method, info.indicator)[seed], 8));
        members.emplace_back("front", frontJson(comparison.runs[method][seed].front));
        runs.push_back(objectOf(members));
    }
    std::vector<Json> others;
    for (std::size_t other = 0; other < comparison.methods.size(); ++other)
        if (other != method)
            others.push_back(
                objectOf({{"method", stringOf(contenders[other].method)},
                          {"label", stringOf(comparison.methods[other])},
                          {"coverage", fixedOf(assessment.coverage(method, other), 8)},
                          {"epsilon", fixedOf(assessment.epsilon(method, other), 8)},
                          {"rank_sum_p", fixedOf(assessment.rankSum(method, other, tested), 8)}}));
    return objectOf({{"method", stringOf(contenders[method].method)},
                     {"label", stringOf(comparison.methods[method])},
                     {"runs", arrayOf(runs, std::identity(), "\n    ")},
                     {"against", arrayOf(others, std::identity(), "\n    ")}});
}

bool hasScenario(const Assessment& assessment) {
    return assessment.measured().size() > allIndicators.size();
}

Members membersOfLine(const ComparedLine& line, std::span<const Contender> contenders, Indicator tested) {
    std::vector<Json> entries;
    for (std::size_t method = 0; method < contenders.size(); ++method)
        entries.push_back(contenderJson(line, contenders, method, tested));
    Members members{{"objectives", arrayOf(line.comparison.objectives,
                                           [&](Objective each) { return stringOf(line.metrics[each].key); })},
                    {"indicator", stringOf(infoOf(tested).key)},
                    {"reference", frontJson(line.assessment.reference())}};
    if (hasScenario(line.assessment))
        members.emplace_back("preferred", frontJson(line.assessment.preferredPoints()));
    members.emplace_back("methods", arrayOf(entries, std::identity(), "\n  "));
    return members;
}

Json signedRanksJson(const Standings::Pair& pair, const std::vector<std::string>& labels) {
    const std::optional<std::size_t> better = pair.better();
    return objectOf({{"a", stringOf(labels[pair.first])},
                     {"b", stringOf(labels[pair.second])},
                     {"a_wins", std::to_string(pair.wins)},
                     {"b_wins", std::to_string(pair.losses)},
                     {"a_ranks", numberText(pair.winningRanks)},
                     {"b_ranks", numberText(pair.losingRanks)},
                     {"p", fixedOf(pair.p, 8)},
                     {"holm_p", fixedOf(pair.adjustedP, 8)},
                     {"exact", truthOf(pair.isExact)},
                     {"better", better ? stringOf(labels[*better]) : "null"}});
}

} // namespace

std::string comparisonText(const ComparedLine& line, Indicator tested) {
    const Assessment& assessment = line.assessment;
    std::string text =
        filled(hasScenario(assessment)
                   ? "Medians over %1, against a reference front of %2. The scenario prefers %3."
                   : "Medians over %1, against a reference front of %2.",
               {counted(line.comparison.seeds(), "seed"),
                counted(std::ssize(assessment.reference()), "point"),
                counted(std::ssize(assessment.preferredPoints()), "point")})
            .text +
        "\n\n" + sheetText(io::mediansSheet(line.comparison, assessment));
    if (line.comparison.methods.size() > 1)
        text += '\n' + sheetText(io::pairsSheet(line.comparison, assessment, tested));
    return text;
}

std::string comparisonJson(const ComparedLine& line, std::span<const Contender> contenders,
                           Indicator tested) {
    return objectOf(membersOfLine(line, contenders, tested)) + '\n';
}

std::string standingsText(std::span<const ComparedLine> lines, const Standings& standings) {
    std::string text;
    for (const ComparedLine& line : lines)
        text += line.name + '\n' + comparisonText(line, standings.indicator) + '\n';
    text += filled("%1 over %2, as the median on each. Rank 1 is the best.",
                   {std::string(infoOf(standings.indicator).label), counted(std::ssize(lines), "file")})
                .text +
            "\n\n" + sheetText(io::ranksSheet(lines, standings));
    if (standings.pairs.empty())
        return text;
    const Friedman& test = standings.friedman;
    return text + '\n' +
           filled(test.isExact ? "Friedman's test gives a chi-squared of %1, and an exact p of %2."
                               : "Friedman's test gives a chi-squared of %1, and an approximate p of %2.",
                  {fixedOf(test.chiSquared, 4), fixedOf(test.p, 4)})
               .text +
           "\n\n" + sheetText(io::signedRanksSheet(lines, standings));
}

std::string standingsJson(std::span<const ComparedLine> lines, std::span<const Contender> contenders,
                          const Standings& standings) {
    const std::vector<std::string>& labels = lines.front().comparison.methods;
    const auto fileJson = [&](const ComparedLine& line) {
        Members members = membersOfLine(line, contenders, standings.indicator);
        members.insert(members.begin(), {"file", stringOf(line.name)});
        return objectOf(members);
    };
    const Friedman& test = standings.friedman;
    std::vector<Json> ranks;
    for (std::size_t i = 0; i < labels.size(); ++i)
        ranks.push_back(objectOf({{"method", stringOf(contenders[i].method)},
                                  {"label", stringOf(labels[i])},
                                  {"mean_rank", fixedOf(test.meanRanks[i], 8)}}));
    const auto pairJson = [&](const Standings::Pair& pair) { return signedRanksJson(pair, labels); };
    return objectOf({{"files", arrayOf(lines, fileJson, "\n ")},
                     {"indicator", stringOf(infoOf(standings.indicator).key)},
                     {"ranks", arrayOf(ranks, std::identity(), "\n  ")},
                     {"friedman", objectOf({{"chi_squared", fixedOf(test.chiSquared, 8)},
                                            {"p", fixedOf(test.p, 8)},
                                            {"exact", truthOf(test.isExact)}})},
                     {"signed_ranks", arrayOf(standings.pairs, pairJson, "\n  ")}}) +
           '\n';
}

} // namespace taktline::cli
