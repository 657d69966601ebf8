#pragma once

#include "core/model/CheckedLine.h"
#include "core/model/Study.h"

#include <variant>

namespace taktline {

using IdList = std::vector<std::string>;
/// By product or by load.
using AmountsById = std::map<std::string, Decimal>;
/// By heading.
using Details = std::map<std::string, std::string>;

/// One field of a task. The project file, the exported table, `check --json`, the fingerprint and the
/// editor's columns follow from this description.
struct TaskField {
    using Member = std::variant<std::string Task::*, Decimal Task::*, IdList Task::*, AmountsById Task::*,
                                Category Task::*, Side Task::*, int Task::*, std::optional<Decimal> Task::*,
                                Details Task::*>;
    enum class Written {
        /// A file or a table leaves it out where it is not set.
        IfSet,
        /// A table has its column even if no task sets it.
        InEveryTable,
        Always
    };
    /// As numbers, free of names and ids. A field that is new gives none where it is not set, so that saved
    /// proofs of lines without it stay valid.
    using Digest = std::vector<std::int64_t> (*)(const CheckedLine& line, const Study& study, TaskIndex task);

    /// In the project file and in JSON.
    std::string_view key;
    Member member;
    Written written = Written::IfSet;
    /// The line's unit that it is given in, if any.
    std::string Units::*unit = nullptr;
    /// In an exported table.
    const char* heading = "";
    /// In the editor, with a width in average characters.
    const char* title = "";
    int width = 12;
    const char* help = "";
    /// What a proof depends on. Null only if no design's values or breaches do.
    Digest digest = nullptr;
    /// The first project format that has it.
    int format = 1;

    bool isSet(const Task& task) const;
    template <typename Value>
    bool is(Value Task::*other) const {
        return member == Member(other);
    }
};

/// In the order of the file and of an exported table.
std::span<const TaskField> taskFields();

/// The headings under which some task has a detail, in the line's order.
std::vector<std::string> detailHeadingsOf(const Line& line);

/// Makes one visitor of several lambdas.
template <typename... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

/// Calls the case that takes the type of the field's value in this task.
template <typename AnyTask, typename... Cases>
auto visitField(const TaskField& field, AnyTask& task, Cases... cases) {
    return std::visit([&](auto member) { return Overloaded{cases...}(task.*member); }, field.member);
}

} // namespace taktline
