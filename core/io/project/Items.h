#pragma once

#include "core/io/project/Fields.h"
#include "core/io/text/Text.h"

#include <algorithm>

namespace taktline::io {

/// Reads a list of mappings. Messages call an item by its id or name, or else by its number.
template <typename Item>
std::vector<Item> readItems(Fields& parent, std::string_view key, Section section, const std::string& noun,
                            Item (*read)(Fields&)) {
    std::vector<Item> items;
    if (const yaml::Node* value = parent.find(key); value && !value->isList()) {
        parent.error(*value, excerpt(key) + " must be a list: start each " + noun + " with a dash.");
        return items;
    }
    for (const yaml::Node& node : parent.list(key)) {
        const Subject subject{section, static_cast<int>(items.size())};
        if (section != Section::None)
            parent.reading().places().add(subject, node.line);
        Fields fields(parent.reading(), node, noun + " number " + std::to_string(subject.index + 1), subject);
        const std::string_view labelKey = section == Section::Tasks || section == Section::Equipment ||
                                                  section == Section::Products || section == Section::Loads ||
                                                  section == Section::Staff
                                              ? "id"
                                              : "name";
        if (const auto label = std::ranges::find(node.items, labelKey, &yaml::Node::key);
            label != node.items.end() && !label->text.empty())
            fields.setOwner(noun + ' ' + printable(label->text));
        Item& item = items.emplace_back(read(fields));
        fields.keepUnknown(item.unknownKeys);
    }
    return items;
}

/// A count that format 1 does not have; `usual` there, and if the key is missing.
int readLaterCount(Fields& fields, std::string_view key, int usual = 1);

/// Two whole numbers that belong to a task.
struct TaskPair {
    TaskId task;
    int first = 0;
    int second = 0;
};

/// Reads `{A: [1, 2]}`, or `[[A, 1, 2]]`, in which an id may come twice. `noun` and `shape` are for messages.
std::vector<TaskPair> readTaskPairs(Fields& parent, std::string_view key, Section section,
                                    const std::string& noun, const std::string& shape);

/// The keys `work` and `shape` of a study or a design.
Work readWork(Fields& fields);
Shape readShape(Fields& fields);

/// The key `staff` of a study or a design.
bool readUsesStaff(Fields& fields);

/// The keys `staff`, `return_leg` and `crew` of a station.
std::vector<PersonId> readStationStaff(Fields& station);
std::vector<TaskId> readReturnLeg(Fields& station);
std::vector<std::vector<TaskId>> readCrew(Fields& station);

} // namespace taktline::io
