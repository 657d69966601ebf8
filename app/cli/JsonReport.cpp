#include "app/cli/Json.h"
#include "app/cli/Reports.h"
#include "core/model/KeyFigures.h"
#include "core/model/Mix.h"
#include "core/model/Staffing.h"
#include "core/model/TaskFields.h"
#include "core/present/Figures.h"

namespace taktline::cli {
namespace {

Json stationJson(const CheckedLine& line, const Station& station, const Study& study,
                 std::span<const Decimal> times) {
    const auto idsOf = [&](const std::vector<TaskIndex>& tasks) {
        return arrayOf(tasks, [&](TaskIndex task) { return stringOf(line.task(task).id); });
    };
    Members members{{"number", std::to_string(station.number)},
                    {"tasks", idsOf(station.tasks)},
                    {"starts", arrayOf(workedStarts(station, times), &Decimal::toString)}};
    if (study.shape == Shape::U)
        members.emplace_back("return_leg", idsOf(station.returnLeg));
    if (hasCrews(study.work))
        members.emplace_back("crew", arrayOf(station.crew, idsOf));
    if (study.maxCopies > 1)
        members.emplace_back("copies", std::to_string(station.copies));
    if (study.staff)
        members.emplace_back("staff", arrayOf(station.staff, [&](PersonIndex person) {
                                 return stringOf(line.person(person).id);
                             }));
    if (line.productCount() > 0)
        members.emplace_back("product_times",
                             arrayOf(productTimesAt(line, station, study.work), [&](Decimal time) {
                                 return sharedAmong(time, station.copies).toString();
                             }));
    return objectOf(members);
}

/// Of the design, or of the current line.
Members figuresJson(const SolvedRequest& answer, const Design& design,
                    present::Value present::Figure::*which) {
    using Kind = present::Figure::Kind;
    static const std::map<Kind, const char*> keys{{Kind::UnitsPerHour, "units_per_hour"},
                                                  {Kind::Output, "output"},
                                                  {Kind::UnitsPerShift, "units_per_shift"},
                                                  {Kind::EfficiencyAtTakt, "efficiency_at_takt"},
                                                  {Kind::IdleAtTakt, "idle_time_at_takt"},
                                                  {Kind::Efficiency, "efficiency"},
                                                  {Kind::IdleTime, "idle_time"},
                                                  {Kind::Smoothness, "smoothness"},
                                                  {Kind::Walking, "walking_time"},
                                                  {Kind::PeopleAtOnce, "people_at_once"},
                                                  {Kind::EfficiencyOfPeople, "efficiency_of_people"}};
    const Study& study = answer.request.study;
    Members members;
    for (const present::Figure& figure :
         present::figuresOf(answer.line, study, evaluate(answer.line, study, design), {})) {
        const std::string_view key = figure.kind == Kind::Metric
                                         ? std::string_view(answer.line.metric(figure.objective).key)
                                         : keys.at(figure.kind);
        if (const auto* exact = std::get_if<Decimal>(&(figure.*which)))
            members.emplace_back(key, exact->toString());
        else if (const auto* share = std::get_if<present::Share>(&(figure.*which)))
            members.emplace_back(key, fixedOf(share->value, 6));
    }
    return members;
}

Members pointMembers(const SolvedRequest& answer, const FrontPoint& point, bool preferred) {
    Members values;
    Members bounds;
    for (const Objective objective : answer.line.objectives()) {
        const std::string& key = answer.line.metric(objective).key;
        if (answer.request.study.measures(objective))
            values.emplace_back(key, point.values.text(objective));
        if (const std::optional<double>& bound = point.bounds[objective])
            bounds.emplace_back(key, objective == Objective::Imbalance
                                         ? fixedOf(*bound, 10)
                                         : Decimal::fromDouble(*bound).value_or(Decimal()).toString());
    }
    return {{"values", objectOf(values)},
            {"proven", truthOf(point.proven)},
            {"preferred", truthOf(preferred)},
            {"bounds", objectOf(bounds)},
            {"stations", stationsJson(answer.line, answer.request.study, *point.design)}};
}

Json regionDesignJson(const SolvedRequest& answer, const RegionDesign& design) {
    Members members{{"beaten_by", design.beatenBy ? std::to_string(*design.beatenBy + 1) : "null"}};
    std::ranges::move(pointMembers(answer, design.point, true), std::back_inserter(members));
    return objectOf(members);
}

Json amountsJson(const AmountsById& amounts) {
    Members members;
    for (const auto& [id, amount] : amounts)
        members.emplace_back(id, amount.toString());
    return objectOf(members);
}

Json detailsJson(const Details& details) {
    Members members;
    for (const auto& [heading, text] : details)
        members.emplace_back(heading, stringOf(text));
    return objectOf(members);
}

Json personJson(const Person& person) {
    return objectOf({{"id", stringOf(person.id)},
                     {"name", stringOf(person.name)},
                     {"efficiency", person.efficiency.toString()},
                     {"skills", amountsJson(person.skills)},
                     {"times", amountsJson(person.times)},
                     {"cannot", arrayOf(person.cannot, stringOf)},
                     {"absent", truthOf(person.absent)}});
}

Json taskJson(const Task& task) {
    Members members;
    for (const TaskField& field : taskFields())
        members.emplace_back(
            field.key, visitField(
                           field, task, [](const std::string& text) { return stringOf(text); },
                           [](Decimal amount) { return amount.toString(); },
                           [](const IdList& ids) { return arrayOf(ids, stringOf); },
                           [](const AmountsById& amounts) { return amountsJson(amounts); },
                           [](std::optional<Decimal> amount) { return amount ? amount->toString() : "null"; },
                           [](const Details& details) { return detailsJson(details); },
                           [](Category category) { return stringOf(keyOf(category)); },
                           [](Side side) { return stringOf(keyOf(side)); },
                           [](int count) { return std::to_string(count); }));
    return objectOf(members);
}

Json productJson(const Product& product) {
    return objectOf({{"id", stringOf(product.id)},
                     {"name", stringOf(product.name)},
                     {"share", product.share.toString()}});
}

Json loadJson(const Load& load) {
    return objectOf(
        {{"id", stringOf(load.id)}, {"name", stringOf(load.name)}, {"unit", stringOf(load.unit)}});
}

Json currentStationJson(const CurrentStation& station) {
    const auto idsOf = [](const std::vector<TaskId>& ids) { return arrayOf(ids, stringOf); };
    return objectOf({{"name", stringOf(station.name)},
                     {"tasks", idsOf(station.tasks)},
                     {"return_leg", idsOf(station.returnLeg)},
                     {"crew", arrayOf(station.crew, idsOf)},
                     {"down", truthOf(station.down)},
                     {"copies", std::to_string(station.copies)},
                     {"staff", idsOf(station.staff)}});
}

Json objectivesJson(const Study& study, const Metrics& metrics) {
    return arrayOf(study.minimize, [&](Objective each) { return stringOf(metrics[each].key); });
}

Json studyJson(const Study& study, const Metrics& metrics) {
    Members limits;
    for (const Objective objective : metrics.objectives())
        if (study.limits[objective])
            limits.emplace_back(metrics[objective].key, study.limits[objective]->toString());
    return objectOf({{"name", stringOf(study.name)},
                     {"minimize", objectivesJson(study, metrics)},
                     {"exactly", truthOf(study.exactStations)},
                     {"max_copies", std::to_string(study.maxCopies)},
                     {"shape", stringOf(keyOf(study.shape))},
                     {"work", stringOf(keyOf(study.work))},
                     {"crew_size", std::to_string(study.largestCrew())},
                     {"staff", truthOf(study.staff)},
                     {"limits", objectOf(limits)}});
}

} // namespace

Json stationsJson(const CheckedLine& line, const Study& study, const Design& design) {
    const std::vector<Decimal> times = workedTimes(line, design);
    return arrayOf(
        design.stations, [&](const Station& station) { return stationJson(line, station, study, times); },
        "\n    ");
}

std::string answerJson(const SolvedRequest& answer) {
    const Result& result = answer.result;
    Members members{{"status", stringOf(keyOf(result.status))},
                    {"objectives", objectivesJson(answer.request.study, answer.line.metrics())},
                    {"seconds", fixedOf(result.seconds, 3)},
                    {"work", std::to_string(result.work)}};
    if (result.models)
        members.emplace_back("models", std::to_string(*result.models));
    if (result.searches)
        members.emplace_back("searches", std::to_string(*result.searches));
    if (result.stationsOfAuto)
        members.emplace_back("stations_of_auto", std::to_string(*result.stationsOfAuto));
    if (!result.reason.empty())
        members.emplace_back("reason", stringOf(result.reason));
    if (const std::optional<int> copies = copiesNeeded(answer.line, answer.request.study))
        members.emplace_back("copies_needed", std::to_string(*copies));
    if (const std::optional<Decimal> takt = answer.request.study.fixedTakt())
        members.emplace_back("takt", takt->toString());
    if (answer.picked)
        members.emplace_back("picked", std::to_string(*answer.picked + 1));
    if (answer.picked || answer.pickedInRegion) {
        const Design& design = answer.pickedInRegion ? *answer.region[*answer.pickedInRegion].point.design
                                                     : *result.front[answer.picked.value()].design;
        members.emplace_back("figures", objectOf(figuresJson(answer, design, &present::Figure::value)));
        if (answer.line.currentStationCount() > 0)
            members.emplace_back("today", objectOf(figuresJson(answer, design, &present::Figure::today)));
    }
    std::size_t index = 0;
    const auto write = [&](const FrontPoint& point) {
        return objectOf(pointMembers(answer, point, answer.preferred[index++]));
    };
    members.emplace_back("front", arrayOf(result.front, write, "\n  "));
    if (answer.request.scenario)
        members.emplace_back("best_in_region",
                             arrayOf(
                                 answer.region,
                                 [&](const RegionDesign& design) { return regionDesignJson(answer, design); },
                                 "\n  "));
    if (answer.pickedInRegion)
        members.emplace_back("picked_in_region", std::to_string(*answer.pickedInRegion + 1));
    return objectOf(members) + '\n';
}

std::string checkJson(const io::LoadedProject& loaded) {
    const Project& project = loaded.project;
    return objectOf(
               {{"name", stringOf(project.line.name)},
                {"tasks", arrayOf(project.line.tasks, taskJson, "\n  ")},
                {"time_unit", stringOf(project.line.units.time)},
                {"products", arrayOf(project.line.products, productJson)},
                {"loads", arrayOf(project.line.loads, loadJson)},
                {"staff", arrayOf(project.line.staff, personJson, "\n  ")},
                {"current_line", arrayOf(project.line.currentLine, currentStationJson, "\n  ")},
                {"studies", arrayOf(
                                project.studies,
                                [&](const Study& study) { return studyJson(study, project.line); }, "\n  ")},
                {"warnings", arrayOf(
                                 loaded.diagnostics,
                                 [](const Diagnostic& each) { return stringOf(each.text()); }, "\n  ")}}) +
           '\n';
}

} // namespace taktline::cli
