#pragma once

#include "core/model/Project.h"
#include "core/model/TaskFields.h"

namespace taktline {

/// What a sheet speaks of. All else in a project is the project's own.
struct SheetCoverage {
    std::vector<TaskField::Member> fields;
    /// Otherwise its tasks are merely numbered, and are known by their names.
    bool hasIds = true;
};

struct TaskChange {
    enum class Kind { Added, Removed, Changed };

    Kind kind = Kind::Changed;
    TaskId id;
    std::string name;
    /// Null unless the task is changed. `part` is the product, the load or the heading within the field.
    const TaskField* field = nullptr;
    std::string part;
    std::string before;
    std::string after;
};

struct SheetUpdate {
    Project project;
    std::vector<TaskChange> changes;
    /// Whole sentences on what else follows, and on what the sheet says in vain.
    std::vector<std::string> notes;
};

/// The project with the sheet's tasks, in its order. Rules, studies, staff, the layout, designs and the
/// current line stay, and follow a task whose id has changed. Throws `InputError` if the units of time cannot
/// be converted.
SheetUpdate updatedFromSheet(Project project, Line sheet, const SheetCoverage& coverage);

} // namespace taktline
