#include "core/present/UpdateTable.h"

#include <set>

namespace taktline::present {

std::string updateSummary(const SheetUpdate& update, const Language& language) {
    if (update.changes.empty())
        return language.tr("No task differs from the sheet.");
    const auto count = [&](TaskChange::Kind kind) {
        std::set<TaskId> ids;
        for (const TaskChange& change : update.changes)
            if (change.kind == kind)
                ids.insert(change.id);
        return language.number(Decimal(std::ssize(ids)));
    };
    using enum TaskChange::Kind;
    return language.tr("Tasks added: %1. Removed: %2. Changed: %3.",
                       {count(Added), count(Removed), count(Changed)});
}

std::string subjectOf(const TaskChange& change, const Language& language) {
    if (change.field == nullptr)
        return language.tr(change.kind == TaskChange::Kind::Added ? "Added" : "Removed");
    return language.tr(change.field->is(&Task::id) ? "Id" : change.field->title, {change.part});
}

Table updateTable(const SheetUpdate& update, const Language& language) {
    Table table{.columns = {{language.tr("Task")},
                            {language.tr("Change")},
                            {language.tr("In the project")},
                            {language.tr("In the sheet")}}};
    for (const TaskChange& change : update.changes)
        table.rows.push_back({language.task({.id = change.id, .name = change.name}),
                              subjectOf(change, language), change.before, change.after});
    return table;
}

} // namespace taktline::present
