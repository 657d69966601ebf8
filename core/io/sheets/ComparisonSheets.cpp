#include "core/io/sheets/ComparisonSheets.h"

#include "core/front/Statistics.h"
#include "core/io/sheets/DesignSheets.h"

#include <cmath>

namespace taktline::io {
namespace {

Cell cellOf(double value) {
    return std::isfinite(value) ? Cell(Real{value}) : Cell("no design");
}

Cell exactCell(double value) {
    return Decimal::fromDouble(value).value_or(Decimal());
}

Sheet withIndicatorHeadings(std::string name, std::vector<Cell> headings, const Assessment& assessment) {
    for (const IndicatorInfo& info : assessment.measured())
        headings.emplace_back(std::string(info.label));
    return {.name = std::move(name), .rows = {{std::move(headings), RowStyle::Header}}};
}

Cell seedCell(const Comparison& comparison, int seed) {
    return std::to_string(comparison.firstSeed + seed);
}

Sheet runsSheet(const Comparison& comparison, const Assessment& assessment) {
    Sheet sheet = withIndicatorHeadings("Runs", {"Method", "Seed"}, assessment);
    sheet.rows[0].cells.insert(sheet.rows[0].cells.end(), {"Models", "Searches"});
    for (std::size_t method = 0; method < comparison.methods.size(); ++method) {
        for (int seed = 0; seed < comparison.seeds(); ++seed) {
            std::vector<Cell> cells{comparison.methods[method], seedCell(comparison, seed)};
            for (const IndicatorInfo& info : assessment.measured())
                cells.push_back(
                    indicatorCell(info.indicator, assessment.values(method, info.indicator)[seed]));
            const RunRecord& run = comparison.runs[method][seed];
            for (const std::optional<int>& count : {run.models, run.searches})
                cells.push_back(count ? Cell(Decimal(*count)) : Cell());
            sheet.rows.push_back({std::move(cells)});
        }
    }
    return sheet;
}

void addPoints(Sheet& sheet, const std::string& method, const Cell& label, const indicators::Front& front) {
    for (const indicators::Point& point : front) {
        sheet.rows.push_back({{method, label}});
        for (const double value : point)
            sheet.rows.back().cells.push_back(exactCell(value));
    }
}

} // namespace

Cell indicatorCell(Indicator indicator, double value) {
    if (indicator == Indicator::Points || indicator == Indicator::Proven || indicator == Indicator::Seconds)
        return exactCell(std::round(value * 1000) / 1000);
    return indicator == Indicator::Coverage || indicator == Indicator::PreferredCovered ? Share{value}
                                                                                        : cellOf(value);
}

Sheet mediansSheet(const Comparison& comparison, const Assessment& assessment) {
    Sheet sheet = withIndicatorHeadings("Medians", {"Method"}, assessment);
    for (std::size_t method = 0; method < comparison.methods.size(); ++method) {
        sheet.rows.push_back({{comparison.methods[method]}});
        for (const IndicatorInfo& info : assessment.measured())
            sheet.rows.back().cells.push_back(
                indicatorCell(info.indicator, assessment.median(method, info.indicator)));
    }
    return sheet;
}

Sheet pairsSheet(const Comparison& comparison, const Assessment& assessment, Indicator tested) {
    const IndicatorInfo& info = infoOf(tested);
    Sheet sheet{.name = "Pairs",
                .rows = {{{"A", "B", "A covers B", "B covers A", "Epsilon A to B", "Epsilon B to A",
                           "Rank-sum p", "Better in " + std::string(info.label)},
                          RowStyle::Header}}};
    for (std::size_t a = 0; a < comparison.methods.size(); ++a) {
        for (std::size_t b = a + 1; b < comparison.methods.size(); ++b) {
            const double p = assessment.rankSum(a, b, tested);
            const double lead = (assessment.median(a, tested) - assessment.median(b, tested)) *
                                (info.higherIsBetter ? 1 : -1);
            sheet.rows.push_back(
                {{comparison.methods[a], comparison.methods[b], Share{assessment.coverage(a, b)},
                  Share{assessment.coverage(b, a)}, cellOf(assessment.epsilon(a, b)),
                  cellOf(assessment.epsilon(b, a)), Real{p},
                  p >= significanceLevel || lead == 0 ? "not shown" : comparison.methods[lead > 0 ? a : b]}});
        }
    }
    return sheet;
}

std::vector<Sheet> comparisonSheets(const Comparison& comparison, const Assessment& assessment,
                                    const Units& units) {
    return comparisonSheets(comparison, assessment, Metrics(units));
}

std::vector<Sheet> comparisonSheets(const Comparison& comparison, const Assessment& assessment,
                                    const Metrics& metrics) {
    return comparisonSheets(comparison, assessment, metrics, Indicator::HypervolumeRatio);
}

std::vector<Sheet> comparisonSheets(const Comparison& comparison, const Assessment& assessment,
                                    const Metrics& metrics, Indicator tested) {
    Sheet fronts{.name = "Fronts", .rows = {{{"Method", "Seed"}, RowStyle::Header}}};
    Sheet surfaces{.name = "Attainment", .rows = {{{"Method", "Reached by runs"}, RowStyle::Header}}};
    for (const Objective objective : comparison.objectives) {
        fronts.rows[0].cells.emplace_back(objectiveHeading(objective, metrics));
        if (surfaces.rows[0].cells.size() < 4)
            surfaces.rows[0].cells.emplace_back(objectiveHeading(objective, metrics));
    }
    addPoints(fronts, "reference", {}, assessment.reference());
    addPoints(fronts, "preferred", {}, assessment.preferredPoints());
    for (std::size_t method = 0; method < comparison.methods.size(); ++method) {
        const std::vector<indicators::Front> runs = comparison.frontsOf(method);
        for (int seed = 0; seed < comparison.seeds(); ++seed) {
            addPoints(fronts, comparison.methods[method], seedCell(comparison, seed), runs[seed]);
            if (comparison.objectives.size() > 1)
                addPoints(surfaces, comparison.methods[method], Decimal(seed + 1),
                          indicators::attainmentSurface(runs, seed + 1));
        }
    }
    std::vector<Sheet> sheets{mediansSheet(comparison, assessment),
                              pairsSheet(comparison, assessment, tested), runsSheet(comparison, assessment),
                              std::move(fronts)};
    if (comparison.objectives.size() > 1)
        sheets.push_back(std::move(surfaces));
    return sheets;
}

} // namespace taktline::io
