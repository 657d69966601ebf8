#include "core/front/Keeping.h"

#include "core/front/Archive.h"
#include "core/front/Corrections.h"
#include "core/front/Fingerprint.h"
#include "core/model/Schedule.h"
#include "core/model/Staffing.h"
#include "core/model/Validation.h"

#include <algorithm>
#include <cmath>

namespace taktline {
namespace {

using Numbers = std::vector<std::int64_t>;

constexpr std::string_view digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
constexpr auto base = static_cast<std::int64_t>(digits.size());

/// Each number in base 62, all as wide as the largest.
std::string packed(const Numbers& numbers) {
    std::size_t width = 1;
    for (std::int64_t rest = std::ranges::max(numbers); rest >= base; rest /= base)
        ++width;
    std::string text(numbers.size() * width, '0');
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        std::size_t end = (i + 1) * width;
        for (std::int64_t rest = numbers[i]; rest > 0; rest /= base)
            text[--end] = digits[rest % base];
    }
    return text;
}

/// Empty unless the text is `count` numbers, none above `most`.
Numbers unpacked(std::string_view text, std::size_t count, std::int64_t most) {
    if (text.empty() || count == 0 || text.size() % count != 0)
        return {};
    const std::size_t width = text.size() / count;
    Numbers numbers(count);
    for (std::size_t i = 0; i < text.size(); ++i) {
        const std::size_t digit = digits.find(text[i]);
        if (digit == std::string_view::npos)
            return {};
        std::int64_t& number = numbers[i / width];
        number = number * base + static_cast<std::int64_t>(digit);
        if (number > most)
            return {};
    }
    return numbers;
}

SavedPoint packTasks(const CheckedLine& line, const Design& design) {
    const std::vector<int> stationOf = stationOfEachTask(line, design);
    SavedPoint point{.stations = packed({stationOf.begin(), stationOf.end()})};
    if (design == sequentialDesign(line, stationOf))
        return point;
    Numbers order;
    Numbers starts(stationOf.size());
    bool backToBack = true;
    for (const Station& station : design.stations) {
        order.insert(order.end(), station.tasks.begin(), station.tasks.end());
        for (std::size_t i = 0; i < station.starts.size(); ++i)
            starts[station.tasks[i]] = station.starts[i].ticks();
        backToBack = backToBack && (station.starts.empty() ||
                                    station == sequentialStation(line, station.number, station.tasks));
    }
    point.order = packed(order);
    if (!backToBack)
        point.starts = packed(starts);
    return point;
}

/// Nothing if the text is damaged. Whether the design makes sense is for the evaluator to say.
std::optional<Design> unpackTasks(const CheckedLine& line, const SavedPoint& point) {
    const auto count = static_cast<std::size_t>(line.taskCount());
    const Numbers stationOf = unpacked(point.stations, count, 2 * mostStations);
    if (stationOf.empty())
        return std::nullopt;
    if (point.order.empty())
        return sequentialDesign(line, std::vector<int>(stationOf.begin(), stationOf.end()));
    const Numbers order = unpacked(point.order, count, line.taskCount() - 1);
    const Numbers starts = unpacked(point.starts, count, mostTotalTime.ticks());
    if (order.empty() || starts.empty() != point.starts.empty())
        return std::nullopt;
    Design design;
    Decimal clock;
    for (const std::int64_t task : order) {
        if (design.stations.empty() || design.stations.back().number != stationOf[task]) {
            design.stations.push_back({.number = static_cast<int>(stationOf[task])});
            clock = {};
        }
        Station& station = design.stations.back();
        station.tasks.push_back(static_cast<TaskIndex>(task));
        station.starts.push_back(starts.empty() ? clock : Decimal::fromTicks(starts[task]));
        clock += line.task(station.tasks.back()).time;
    }
    return design;
}

SavedPoint packDesign(const CheckedLine& line, Design design) {
    Numbers copies(line.taskCount(), 1);
    Numbers legs(line.taskCount());
    Numbers hands(line.taskCount());
    const std::vector<int> places = placeOfEachPerson(line, design);
    for (Station& station : design.stations) {
        const std::vector<Hands> own = handsOf(station);
        for (std::size_t i = 0; i < station.tasks.size(); ++i) {
            copies[station.tasks[i]] = station.copies;
            hands[station.tasks[i]] = own[i];
        }
        for (const TaskIndex task : station.returnLeg)
            legs[task] = 1;
        station = {station.number, std::move(station.tasks), std::move(station.starts)};
    }
    const auto packedIfAbove = [](const Numbers& numbers, std::int64_t usual) {
        return !numbers.empty() && std::ranges::max(numbers) > usual ? packed(numbers) : std::string();
    };
    SavedPoint point = packTasks(line, design);
    point.copies = packedIfAbove(copies, 1);
    point.legs = packedIfAbove(legs, 0);
    point.hands = packedIfAbove(hands, 0);
    point.staff = packedIfAbove({places.begin(), places.end()}, 0);
    return point;
}

std::optional<Design> unpackDesign(const CheckedLine& line, const Study& study, const SavedPoint& point) {
    std::optional<Design> design = unpackTasks(line, point);
    const Numbers copies = unpacked(point.copies, line.taskCount(), mostCopies);
    const Numbers legs = unpacked(point.legs, line.taskCount(), 1);
    const Numbers hands = unpacked(point.hands, line.taskCount(), (1 << mostInCrew) - 1);
    const Numbers places = unpacked(point.staff, line.personCount(), 2 * mostStations);
    if (!design || copies.empty() != point.copies.empty() || legs.empty() != point.legs.empty() ||
        hands.empty() == hasCrews(study.work))
        return std::nullopt;
    for (Station& station : design->stations) {
        station.copies = copies.empty() ? 1 : static_cast<int>(copies[station.tasks.front()]);
        station.crew.resize(study.work == Work::TwoSided ? 2 : 0);
        for (PersonIndex person = 0; person < std::ssize(places); ++person)
            if (places[person] == station.number)
                station.staff.push_back(person);
        for (const TaskIndex task : station.tasks) {
            if (!legs.empty() && legs[task] == 1)
                station.returnLeg.push_back(task);
            for (std::size_t member = 0; !hands.empty() && hands[task] >> member != 0; ++member) {
                station.crew.resize(std::max(station.crew.size(), member + 1));
                if ((hands[task] >> member & 1) != 0)
                    station.crew[member].push_back(task);
            }
        }
    }
    return design;
}

/// The nearest decimal that is still a lower bound.
std::optional<Decimal> roundedDown(double bound) {
    const std::optional<Decimal> nearest = Decimal::fromDouble(bound);
    return nearest && nearest->toDouble() > bound ? *nearest - Decimal::fromTicks(1) : nearest;
}

FrontPoint claimedPoint(const Study& study, const VettedDesign& design, const SavedPoint& saved) {
    FrontPoint point{.design = design.design(), .values = design.values(), .proven = saved.proven};
    for (const Objective objective : study.minimize) {
        if (saved.proven)
            point.bounds[objective] = point.values.number(objective);
        else if (const std::optional<Decimal>& bound = saved.bounds[objective])
            point.bounds[objective] = bound->toDouble();
    }
    return point;
}

std::optional<Status> statusWithKey(std::string_view key) {
    for (const Status status : {Status::Optimal, Status::Feasible, Status::Infeasible, Status::Unknown})
        if (keyOf(status) == key)
            return status;
    return std::nullopt;
}

bool claimsSomething(const SavedFront& saved) {
    return saved.status == keyOf(Status::Infeasible) ||
           std::ranges::any_of(saved.points, [](const SavedPoint& point) {
               return point.proven || point.bounds != SavedPoint().bounds;
           });
}

/// Those that lie in the reason, one after the other, and name a task of the line.
std::vector<Mention> soundMentions(const SavedFront& saved) {
    std::vector<Mention> sound;
    std::int64_t end = 0;
    for (const Mention& mention : saved.mentions) {
        if (mention.offset < end || mention.length < 0 || mention.task < 0 || mention.task >= saved.taskCount)
            return {};
        end = std::int64_t{mention.offset} + mention.length;
        if (end > std::ssize(saved.reason))
            return {};
        sound.push_back(mention);
    }
    return sound;
}

} // namespace

SavedFront keepDesignsOnly(const CheckedLine& line, const Result& result) {
    SavedFront saved{.status = std::string(keyOf(result.front.empty() ? Status::Unknown : Status::Feasible)),
                     .seconds = Decimal::fromDouble(result.seconds).value_or(Decimal()),
                     .taskCount = line.taskCount()};
    for (const FrontPoint& point : result.front)
        saved.points.push_back(packDesign(line, *point.design));
    return saved;
}

SavedFront keepFront(const CheckedLine& line, const Study& study, const Result& result) {
    SavedFront saved = keepDesignsOnly(line, result);
    saved.study = study.name;
    saved.status = keyOf(result.status);
    saved.reason = result.reason;
    saved.mentions = result.mentions;
    saved.proofVersion = currentProofVersion;
    for (std::size_t i = 0; i < saved.points.size(); ++i) {
        const FrontPoint& point = result.front[i];
        saved.points[i].proven = point.proven;
        for (const Objective objective : study.minimize)
            if (const std::optional<double>& bound = point.bounds[objective]; bound && !point.proven)
                saved.points[i].bounds[objective] = roundedDown(*bound);
    }
    saved.fingerprint = fingerprintOf(line, study, saved);
    return saved;
}

RestoredFront restoreFront(const CheckedLine& line, const Study& study, const SavedFront& saved) {
    RestoredFront restored{.result = {.seconds = saved.seconds.toDouble()}};
    if (saved.taskCount != line.taskCount() || hasErrors(validate(line.data(), study)))
        return restored;
    std::vector<VettedDesign> feasible;
    for (int i = 0; i < std::ssize(saved.points); ++i) {
        std::optional<Design> design = unpackDesign(line, study, saved.points[i]);
        std::optional<VettedDesign> vetted =
            design ? VettedDesign::vet(line, study, std::move(*design)) : std::nullopt;
        if (!vetted)
            continue;
        if (i + 1 == saved.chosen)
            restored.chosen = vetted->values();
        feasible.push_back(std::move(*vetted));
    }

    Result& result = restored.result;
    const std::optional<Status> status = statusWithKey(saved.status);
    const bool sealed = status && saved.fingerprint == fingerprintOf(line, study, saved);
    if (sealed && claimsSomething(saved))
        restored.withdrawal = whyProofsAreWithdrawn(line, study, saved.proofVersion);
    if (sealed && !restored.withdrawal && feasible.size() == saved.points.size()) {
        restored.upToDate = true;
        result.status = *status;
        result.reason = saved.reason;
        result.mentions = soundMentions(saved);
        for (std::size_t i = 0; i < feasible.size(); ++i)
            result.front.push_back(claimedPoint(study, feasible[i], saved.points[i]));
        return restored;
    }
    Archive archive(study.minimize);
    for (VettedDesign& design : feasible)
        archive.offer(std::move(design));
    for (const VettedDesign& design : archive.designs())
        result.front.push_back({.design = design.design(), .values = design.values()});
    result.status = result.front.empty() ? Status::Unknown : Status::Feasible;
    return restored;
}

} // namespace taktline
