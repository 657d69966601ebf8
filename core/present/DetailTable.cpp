#include "core/present/DetailTable.h"

#include "core/model/TaskFields.h"

#include <algorithm>

namespace taktline::present {

Table detailTable(const Line& line, const Language& language) {
    const std::vector<std::string> headings = detailHeadingsOf(line);
    const bool withNotes =
        std::ranges::any_of(line.tasks, [](const Task& task) { return !task.notes.empty(); });
    Table table;
    for (const std::string& heading : headings)
        table.columns.push_back({heading});
    if (withNotes)
        table.columns.push_back({language.tr("Notes")});
    for (const Task& task : line.tasks) {
        std::vector<Value>& row = table.rows.emplace_back();
        for (const std::string& heading : headings)
            row.emplace_back(task.details.contains(heading) ? task.details.at(heading) : "");
        if (withNotes)
            row.emplace_back(task.notes);
    }
    return table;
}

} // namespace taktline::present
