#include "core/io/table/SheetChoice.h"

#include "core/io/table/Amounts.h"
#include "core/io/table/Arrangement.h"
#include "core/io/table/Headings.h"
#include "core/io/table/SideSheets.h"
#include "core/io/text/Text.h"
#include "core/model/Wording.h"

#include <algorithm>
#include <array>

namespace taktline::io {
namespace {

/// The higher, the likelier a sheet is the task table.
enum class Look { Other, Timed, Tasks, LinkedTasks };

struct Candidate {
    const GridSheet* sheet;
    Look look;
    int likeness;
    /// The rows with a number beside their first cell, if the headings speak of tasks or times.
    std::ptrdiff_t size;
    /// Only a cycle time or the like heads a column, as in a list of targets.
    bool hasWeakTime;
    bool namesTasks;
};

Candidate candidateOf(const GridSheet& sheet, const ImportOptions& options) {
    const Header header = findHeader(sheet, options);
    const bool chosen = std::ranges::any_of(options.columns, [&](const ColumnChoice& choice) {
        return choice.role == Role::Time &&
               std::ranges::count(header.headings, choice.column, &Heading::text) > 0;
    });
    const auto has = [&](Word word) { return header.mentions(word); };
    const bool linked = has(Word::Predecessors) || has(Word::Successors);
    if (runsAcross(sheet))
        return {&sheet,
                Look::Tasks,
                header.likeness(),
                std::ranges::max(sheet.rows, {}, &GridRow::width).width() - 1,
                false,
                true};
    Look look = Look::Other;
    if ((header.hasTime() || (header.hasTimeSeries() && header.namesTasks()) || chosen) &&
        !header.below.empty())
        look = linked ? Look::LinkedTasks : header.namesTasks() ? Look::Tasks : Look::Timed;
    const bool namesTasks = (header.namesTasks() || Phrase(sheet.name).contains(Word::Task) ||
                             Phrase(sheet.name).contains(Word::Time)) &&
                            !sideSheetKind(sheet);
    const auto holdsAmount = [&](const GridRow& row) {
        for (int column = 1; column < std::min(row.width(), header.width()); ++column)
            if (const Heading& heading = header.headings[column];
                looksLikeAmount(row[column]) && row[column].text != "1" && row[column].text != "0" &&
                (!heading.word || heading.word == Word::Time || heading.word == Word::WeakTime ||
                 heading.word == Word::Product))
                return true;
        return false;
    };
    return {&sheet,
            look,
            header.likeness(),
            std::ranges::count_if(header.below, holdsAmount),
            !has(Word::Time) && !header.hasTimeSeries() && !chosen,
            namesTasks};
}

/// A longer list of tasks, beside a sheet that may hold no more than settings or an example.
bool outweighs(const Candidate& rival, const Candidate& best) {
    const bool isWeak = best.look <= Look::Timed || best.hasWeakTime || best.size <= 3;
    return rival.namesTasks &&
           (isWeak ? rival.size > best.size && (best.look <= Look::Timed || rival.size >= 2 * best.size)
                   : rival.look >= Look::Tasks && rival.size >= 3 * best.size);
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
    const auto ask = [&](std::span<const Candidate> among) {
        report(Severity::Error,
               worded("The sheets %1 could each be the task table. Choose one.", {namesOf(among)}),
               worded("Use --sheet %1.", {excerpt(among.front().sheet->name)}));
        for (const Candidate& each : among)
            findings.back().answers.push_back(
                {excerpt(each.sheet->name),
                 [name = each.sheet->name](ImportOptions& all) { all = {.sheet = name}; }});
        return among.front().sheet;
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
    if (const auto rival =
            std::ranges::find_if(candidates, [&](const Candidate& each) { return outweighs(each, best); });
        rival != candidates.end())
        return best.look == Look::Other ? rival->sheet : ask(std::array{*rival, best});
    if (best.look != Look::Other && countFrom(best.look) > 1)
        return ask(std::span(candidates).first(countFrom(best.look)));
    if (countFrom(Look::Tasks) > 1)
        report(Severity::Warning,
               "The tasks are read from the sheet " + excerpt(best.sheet->name) + ", and not from " +
                   namesOf(std::span(candidates).subspan(1, countFrom(Look::Tasks) - 1)) + '.',
               "Use --sheet NAME for another.");
    return best.sheet;
}

} // namespace taktline::io
