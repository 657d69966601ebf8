#include "core/io/project/Items.h"

#include "core/model/Statement.h"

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

int readLaterCount(Fields& fields, std::string_view key, int usual) {
    const Node* value = fields.reading().format > 1 ? fields.find(key) : nullptr;
    return value != nullptr
               ? fields.reading().wholeNumber(value->line, value->text,
                                              "The " + std::string(key) + " of " + fields.owner())
               : usual;
}

Work readWork(Fields& fields) {
    const std::string key = fields.text("work");
    const std::optional<Work> work = key.empty() ? Work::Sequential : workWithKey(key);
    if (!work)
        fields.error(*fields.find("work"),
                     filled("The work of %1 must be sequential, parallel, two_sided or crew, not %2.",
                            {fields.owner(), excerpt(key)})
                         .text);
    else if (hasCrews(*work) && fields.reading().format == 1)
        fields.error(
            *fields.find("work"),
            filled(R"(The work of %1, %2, needs format 2. Write "taktline: 2" at the top of the file.)",
                   {fields.owner(), excerpt(key)})
                .text);
    return work.value_or(Work::Sequential);
}

Shape readShape(Fields& fields) {
    const std::string key = fields.reading().format > 1 ? fields.text("shape") : "";
    const std::optional<Shape> shape = key.empty() ? Shape::Straight : shapeWithKey(key);
    if (!shape)
        fields.error(
            *fields.find("shape"),
            filled("The shape of %1 must be straight or u, not %2.", {fields.owner(), excerpt(key)}).text);
    return shape.value_or(Shape::Straight);
}

bool readUsesStaff(Fields& fields) {
    return fields.reading().format > 1 && fields.flag("staff").value_or(false);
}

std::vector<PersonId> readStationStaff(Fields& station) {
    return station.reading().format > 1 ? station.ids("staff") : std::vector<PersonId>();
}

std::vector<TaskId> readReturnLeg(Fields& station) {
    return station.reading().format > 1 ? station.ids("return_leg") : std::vector<TaskId>();
}

std::vector<std::vector<TaskId>> readCrew(Fields& station) {
    std::vector<std::vector<TaskId>> crew;
    for (const Node& own : station.reading().format > 1 ? station.list("crew") : std::span<const Node>()) {
        if (!own.isList()) {
            station.error(own,
                          filled("The crew of %1 must have a list of tasks for each operator, like [[A, B], "
                                 "[C]].",
                                 {station.owner()})
                              .text);
            break;
        }
        crew.push_back(station.idsOf(own.items, "crew"));
    }
    return crew;
}

} // namespace taktline::io
