#include "core/io/table/SheetChoice.h"

#include "core/io/table/Headings.h"
#include "core/io/table/SideSheets.h"
#include "core/io/text/Text.h"
#include "core/model/Wording.h"

#include <algorithm>

namespace taktline::io {
namespace {

/// The higher, the likelier a sheet is the task table.
enum class Look { Other, Timed, Tasks, LinkedTasks };

struct Candidate {
    const GridSheet* sheet;
    Look look;
    int likeness;
};

Candidate candidateOf(const GridSheet& sheet, const ImportOptions& options) {
    const Header header = findHeader(sheet, options);
    const bool chosen = std::ranges::any_of(options.columns, [&](const ColumnChoice& choice) {
        return choice.role == Role::Time &&
               std::ranges::count(header.headings, choice.column, &Heading::text) > 0;
    });
    const auto has = [&](Word word) { return header.mentions(word); };
    const bool linked = has(Word::Predecessors) || has(Word::Successors);
    Look look = Look::Other;
    if ((header.hasTime() || chosen) && !header.below.empty())
        look = linked ? Look::LinkedTasks
               : has(Word::Id) || has(Word::Task) || has(Word::Name) || has(Word::Description) ? Look::Tasks
                                                                                               : Look::Timed;
    return {&sheet, look, header.likeness()};
}

std::string namesOf(std::span<const Candidate> candidates) {
    std::vector<std::string> names;
    for (const Candidate& each : candidates)
        names.push_back(excerpt(each.sheet->name));
    return listed(names);
}

} // namespace

const GridSheet* chooseSheet(const Grid& grid, const ImportOptions& options, std::vector<Finding>& findings) {
    const auto report = [&](Severity severity, std::string message, std::string flags = {}) {
        findings.push_back({severity, std::move(message), std::move(flags), grid.fileName});
    };
    std::vector<Candidate> candidates;
    bool isOwnWorkbook = false;
    for (const GridSheet& sheet : grid.sheets) {
        if (options.sheet && folded(sheet.name) == folded(*options.sheet))
            return &sheet;
        if (!sheet.hidden && !sheet.rows.empty())
            candidates.push_back(candidateOf(sheet, options));
        isOwnWorkbook = isOwnWorkbook || isDetailsSheet(sheet);
    }
    if (options.sheet || candidates.empty()) {
        report(Severity::Error, !options.sheet ? "The file is empty, hidden sheets aside."
                                : grid.separator != 0
                                    ? "A text table has no sheets to choose from."
                                    : "There is no sheet called " + excerpt(*options.sheet) +
                                          ". The workbook has " + namesOf(candidates) + '.');
        return nullptr;
    }
    for (const Candidate& each : candidates)
        if (isOwnWorkbook && each.sheet->name == "Tasks")
            return each.sheet;
    std::ranges::stable_sort(candidates, std::greater(),
                             [](const Candidate& each) { return std::pair(each.look, each.likeness); });
    const Candidate& best = candidates.front();
    const auto countFrom = [&](Look least) {
        return static_cast<std::size_t>(
            std::ranges::count_if(candidates, [&](const Candidate& each) { return each.look >= least; }));
    };
    if (best.look != Look::Other && countFrom(best.look) > 1)
        report(Severity::Error,
               "The sheets " + namesOf(std::span(candidates).first(countFrom(best.look))) +
                   " could each be the task table. Choose one.",
               "Use --sheet " + excerpt(best.sheet->name) + '.');
    else if (countFrom(Look::Tasks) > 1)
        report(Severity::Warning,
               "The tasks are read from the sheet " + excerpt(best.sheet->name) + ", and not from " +
                   namesOf(std::span(candidates).subspan(1, countFrom(Look::Tasks) - 1)) + '.',
               "Use --sheet NAME for another.");
    return best.sheet;
}

} // namespace taktline::io
