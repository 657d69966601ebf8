#include "app/cli/Reports.h"

#include <nlohmann/json.hpp>

#include <charconv>

// Values are put together as text, because a JSON library holds numbers as doubles, which are not exact.

namespace taktline::cli {
namespace {

using Json = std::string;
using Members = std::vector<std::pair<std::string_view, Json>>;

Json stringOf(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

Json flagOf(bool value) {
    return value ? "true" : "false";
}

Json fixedOf(double value, int places) {
    std::array<char, 400> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                         std::chars_format::fixed, places)
                               .ptr};
}

template <typename Items, typename Write>
Json arrayOf(const Items& items, Write write, std::string_view gap = " ") {
    Json json = "[";
    for (const auto& item : items) {
        if (json.size() > 1)
            json.append(",").append(gap);
        else if (gap != " ")
            json += gap;
        json += std::invoke(write, item);
    }
    return json + ']';
}

Json objectOf(const Members& members) {
    Json json = "{";
    for (const auto& [key, value] : members)
        json.append(json.size() > 1 ? ", \"" : "\"").append(key).append("\": ").append(value);
    return json + '}';
}

Json stationJson(const CheckedLine& line, const Station& station) {
    return objectOf(
        {{"number", std::to_string(station.number)},
         {"tasks", arrayOf(station.tasks, [&](TaskIndex task) { return stringOf(line.task(task).id); })},
         {"starts", arrayOf(station.starts, &Decimal::toString)}});
}

Json pointJson(const Answer& answer, const FrontPoint& point, bool preferred) {
    Members values;
    Members bounds;
    for (const Objective objective : allObjectives) {
        if (answer.request.study.measures(objective))
            values.emplace_back(keyOf(objective), point.values.text(objective));
        if (const std::optional<double>& bound = point.bounds[objective])
            bounds.emplace_back(keyOf(objective),
                                objective == Objective::Imbalance
                                    ? fixedOf(*bound, 10)
                                    : Decimal::fromDouble(*bound).value_or(Decimal()).toString());
    }
    return objectOf(
        {{"values", objectOf(values)},
         {"proven", flagOf(point.proven)},
         {"preferred", flagOf(preferred)},
         {"bounds", objectOf(bounds)},
         {"stations",
          arrayOf(
              point.design->stations,
              [&](const Station& station) { return stationJson(answer.line, station); }, "\n    ")}});
}

Json taskJson(const Task& task) {
    return objectOf({{"id", stringOf(task.id)},
                     {"name", stringOf(task.name)},
                     {"time", task.time.toString()},
                     {"area", task.area.toString()},
                     {"after", arrayOf(task.after, stringOf)},
                     {"position", stringOf(task.position)},
                     {"equipment", arrayOf(task.equipment, stringOf)}});
}

Json objectivesJson(const Study& study) {
    return arrayOf(study.minimize, [](Objective each) { return stringOf(keyOf(each)); });
}

Json studyJson(const Study& study) {
    Members limits;
    for (const Objective objective : allObjectives)
        if (study.limits[objective])
            limits.emplace_back(keyOf(objective), study.limits[objective]->toString());
    return objectOf(
        {{"name", stringOf(study.name)}, {"minimize", objectivesJson(study)}, {"limits", objectOf(limits)}});
}

} // namespace

std::string answerJson(const Answer& answer) {
    const Result& result = answer.result;
    Members members{{"status", stringOf(keyOf(result.status))},
                    {"objectives", objectivesJson(answer.request.study)},
                    {"seconds", fixedOf(result.seconds, 3)},
                    {"work", std::to_string(result.work)}};
    if (!result.reason.empty())
        members.emplace_back("reason", stringOf(result.reason));
    std::size_t index = 0;
    const auto write = [&](const FrontPoint& point) {
        return pointJson(answer, point, answer.preferred[index++]);
    };
    members.emplace_back("front", arrayOf(result.front, write, "\n  "));
    return objectOf(members) + '\n';
}

std::string checkJson(const io::LoadedProject& loaded) {
    const Project& project = loaded.project;
    return objectOf(
               {{"name", stringOf(project.line.name)},
                {"tasks", arrayOf(project.line.tasks, taskJson, "\n  ")},
                {"studies", arrayOf(project.studies, studyJson, "\n  ")},
                {"warnings", arrayOf(
                                 loaded.diagnostics,
                                 [](const Diagnostic& each) { return stringOf(each.text()); }, "\n  ")}}) +
           '\n';
}

} // namespace taktline::cli
