#include "app/cli/ComparisonReport.h"

#include "app/cli/Json.h"
#include "app/cli/TextTable.h"
#include "core/io/sheets/ComparisonSheets.h"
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

Json contenderJson(const Comparison& comparison, const Assessment& assessment, std::size_t method) {
    std::vector<Json> runs;
    for (int seed = 0; seed < comparison.seeds(); ++seed) {
        Members members{{"seed", std::to_string(comparison.firstSeed + seed)}};
        for (const IndicatorInfo& info : allIndicators)
            members.emplace_back(info.key, fixedOf(assessment.values(method, info.indicator)[seed], 8));
        members.emplace_back("front", frontJson(comparison.runs[method][seed].front));
        runs.push_back(objectOf(members));
    }
    std::vector<Json> others;
    for (std::size_t other = 0; other < comparison.methods.size(); ++other)
        if (other != method)
            others.push_back(
                objectOf({{"method", stringOf(comparison.methods[other])},
                          {"coverage", fixedOf(assessment.coverage(method, other), 8)},
                          {"epsilon", fixedOf(assessment.epsilon(method, other), 8)},
                          {"rank_sum_p",
                           fixedOf(assessment.rankSum(method, other, Indicator::HypervolumeRatio), 8)}}));
    return objectOf({{"method", stringOf(comparison.methods[method])},
                     {"runs", arrayOf(runs, std::identity(), "\n    ")},
                     {"against", arrayOf(others, std::identity(), "\n    ")}});
}

} // namespace

std::string comparisonText(const Comparison& comparison, const Assessment& assessment) {
    std::string text = "Medians over " + counted(comparison.seeds(), "seed") +
                       ", against a reference front of " +
                       counted(std::ssize(assessment.reference()), "point") + ".\n\n" +
                       sheetText(io::mediansSheet(comparison, assessment));
    if (comparison.methods.size() > 1)
        text += '\n' + sheetText(io::pairsSheet(comparison, assessment, Indicator::HypervolumeRatio));
    return text;
}

std::string comparisonJson(const Comparison& comparison, const Assessment& assessment,
                           const Metrics& metrics) {
    std::vector<Json> contenders;
    for (std::size_t method = 0; method < comparison.methods.size(); ++method)
        contenders.push_back(contenderJson(comparison, assessment, method));
    return objectOf({{"objectives", arrayOf(comparison.objectives,
                                            [&](Objective each) { return stringOf(metrics[each].key); })},
                     {"reference", frontJson(assessment.reference())},
                     {"methods", arrayOf(contenders, std::identity(), "\n  ")}}) +
           '\n';
}

} // namespace taktline::cli
