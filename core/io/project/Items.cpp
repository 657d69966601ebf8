#include "core/io/project/Items.h"

namespace taktline::io {

using yaml::Node;

std::vector<TaskPair> readTaskPairs(Fields& parent, std::string_view key, Section section,
                                    const std::string& noun, const std::string& shape) {
    const Node* value = parent.find(key);
    if (!value || (!value->isList() && !parent.inner(key).node().isMap()))
        return {};
    std::vector<TaskPair> pairs;
    const std::size_t first = value->isList() ? 1 : 0;
    for (const Node& row : value->items) {
        const bool whole = row.isList() && row.items.size() == first + 2 && row.items[0].isScalar();
        if (!whole && value->isList()) {
            parent.error(row, "Give the " + noun + " by task, like {A: [1, 2]}.");
            break;
        }
        const TaskId& task = value->isList() ? row.items[0].text : row.key;
        const std::string what = noun + " of task " + printable(task);
        if (!whole) {
            parent.error(row, std::string("The ").append(what).append(" must be given as ") + shape + '.');
            continue;
        }
        const Subject subject{section, static_cast<int>(pairs.size())};
        const auto number = [&](const Node& item) {
            return parent.reading().wholeNumber(item.line, item.text, "One of the " + what, subject);
        };
        if (section != Section::None)
            parent.reading().places().add(subject, value->isList() ? row.line : row.keyLine);
        pairs.push_back({task, number(row.items[first]), number(row.items[first + 1])});
    }
    return pairs;
}

int readCopies(Fields& fields, std::string_view key) {
    const Node* value = fields.reading().format > 1 ? fields.find(key) : nullptr;
    return value != nullptr
               ? fields.reading().wholeNumber(value->line, value->text,
                                              "The " + std::string(key) + " of " + fields.owner())
               : 1;
}

Work readWork(Fields& fields) {
    const std::string work = fields.text("work");
    if (work == "parallel")
        return Work::Parallel;
    if (!work.empty() && work != "sequential")
        fields.error(*fields.find("work"), "The work of " + fields.owner() +
                                               " must be sequential or parallel, not " + excerpt(work) + '.');
    return Work::Sequential;
}

} // namespace taktline::io
