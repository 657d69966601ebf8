#include "core/io/project/ResultReader.h"

#include "core/io/project/Items.h"

namespace taktline::io {
namespace {

using yaml::Node;

NamedStation readNamedStation(Fields& fields) {
    NamedStation station{.name = fields.text("name"),
                         .tasks = fields.ids("tasks"),
                         .copies = readLaterCount(fields, "copies"),
                         .returnLeg = readReturnLeg(fields),
                         .crew = readCrew(fields),
                         .staff = readStationStaff(fields)};
    for (const Node& start : fields.list("starts")) {
        if (start.isNull())
            fields.error(start, "A start time of " + fields.owner() + " is empty.");
        station.starts.push_back(fields.decimalOf(start, "starts").value_or(Decimal()));
    }
    return station;
}

NamedDesign readDesign(Fields& fields) {
    return {.name = fields.text("name"),
            .stations = readItems(fields, "stations", Section::None, "station", readNamedStation),
            .work = readWork(fields),
            .rebalance = fields.flag("rebalance").value_or(false),
            .shortlisted = fields.flag("shortlisted").value_or(false),
            .shape = readShape(fields),
            .crewSize = readLaterCount(fields, "crew_size", Study().crewSize),
            .staff = readUsesStaff(fields)};
}

int readCount(Fields& fields, std::string_view key) {
    const Node* value = fields.find(key);
    return value ? fields.reading().wholeNumber(value->line, value->text, "The value of " + excerpt(key)) : 0;
}

SavedPoint readPoint(Fields& fields) {
    SavedPoint point{.stations = fields.text("stations"),
                     .order = fields.text("order"),
                     .starts = fields.text("starts"),
                     .proven = fields.flag("proven").value_or(false)};
    Fields bounds = fields.inner("bounds");
    const Metrics& metrics = fields.reading().metrics;
    for (const Objective objective : metrics.objectives())
        if (const std::optional<Decimal> bound = bounds.decimal(metrics[objective].key))
            point.bounds[objective] = bound;
    if (fields.reading().format > 1) {
        point.copies = fields.text("copies");
        point.legs = fields.text("legs");
        point.hands = fields.text("hands");
        point.staff = fields.text("staff");
    }
    bounds.keepUnknown(point.unknownKeys, "bounds");
    return point;
}

/// Three numbers for each.
std::vector<Mention> readMentions(Fields& fields) {
    std::vector<int> numbers;
    for (const Node& number : fields.list("mentions"))
        numbers.push_back(fields.reading().wholeNumber(number.line, number.text, "A number of \"mentions\""));
    std::vector<Mention> mentions;
    for (std::size_t i = 0; i + 2 < numbers.size(); i += 3)
        mentions.push_back({numbers[i], numbers[i + 1], numbers[i + 2]});
    return mentions;
}

SavedFront readFront(Fields& fields) {
    return {.study = fields.text("study"),
            .status = fields.text("status"),
            .reason = fields.text("reason"),
            .seconds = fields.decimal("seconds").value_or(Decimal()),
            .stopped = fields.flag("stopped").value_or(false),
            .chosen = readCount(fields, "chosen"),
            .taskCount = readCount(fields, "task_count"),
            .fingerprint = fields.text("fingerprint"),
            .points = readItems(fields, "points", Section::None, "point", readPoint),
            .proofVersion = std::max(1, readCount(fields, "proof_version")),
            .mentions = readMentions(fields)};
}

} // namespace

std::vector<NamedDesign> readDesigns(Fields& file) {
    return readItems(file, "designs", Section::None, "design", readDesign);
}

std::vector<SavedFront> readFronts(Fields& file) {
    const Node* value = file.find("fronts");
    if (!value)
        return {};
    try {
        Reading apart({});
        apart.format = file.reading().format;
        apart.metrics = file.reading().metrics;
        Fields fields(apart, file.node(), file.owner());
        std::vector<SavedFront> fronts = readItems(fields, "fronts", Section::None, "front", readFront);
        std::move(apart).finish({});
        return fronts;
    } catch (const InputError& damage) {
        const auto first = std::ranges::find(damage.diagnostics(), Severity::Error, &Diagnostic::severity);
        file.reading().warn(value->keyLine,
                            "The saved results are damaged and were dropped. Solve again. " + first->message);
        return {};
    }
}

} // namespace taktline::io
