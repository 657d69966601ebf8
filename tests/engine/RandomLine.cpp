#include "tests/engine/RandomLine.h"

#include <QtGlobal>

#include <algorithm>

namespace taktline::test {
namespace {

Decimal randomAmount(engine::Random& random, int style) {
    switch (style) {
    case 0:
        return Decimal(random.below(5));
    case 1:
        return Decimal(1 + random.below(30));
    case 2:
        return Decimal(20 + random.below(25));
    case 3:
        return Decimal(random.below(2) == 0 ? 1 + random.below(60) : 300 + random.below(300));
    default:
        return Decimal::fromTicks(1 + random.below(400'000));
    }
}

template <typename Item>
void shuffle(engine::Random& random, std::vector<Item>& items) {
    for (int i = 1; i < std::ssize(items); ++i)
        std::swap(items[i], items[random.below(i + 1)]);
}

TaskGroup randomGroup(engine::Random& random, const Line& line, int size) {
    TaskGroup ids;
    for (const Task& task : line.tasks)
        ids.push_back(task.id);
    shuffle(random, ids);
    ids.resize(std::min<std::size_t>(size, ids.size()));
    return ids;
}

} // namespace

Line randomLine(engine::Random& random, int tasks) {
    const int timeStyle = random.below(5);
    const int areaStyle = random.below(5);
    const double density = random.unit() * std::min(0.6, 5.0 / tasks);
    Line line;
    for (int i = 0; i < tasks; ++i) {
        Task task{.id = "T" + std::to_string(i),
                  .time = randomAmount(random, timeStyle),
                  .area = randomAmount(random, areaStyle)};
        for (const Task& before : line.tasks)
            if (random.unit() < density)
                task.after.push_back(before.id);
        line.tasks.push_back(std::move(task));
    }
    shuffle(random, line.tasks);
    return line;
}

void addRandomRules(engine::Random& random, Line& line) {
    for (int count = random.below(3); count > 0; --count)
        line.rules.apart.push_back(randomGroup(random, line, 2 + random.below(2)));
    for (int count = random.below(5) / 2; count > 0; --count)
        line.rules.together.push_back(randomGroup(random, line, 2));
    for (const TaskId& id : randomGroup(random, line, random.below(3))) {
        const int first = 1 + random.below(3);
        line.rules.stations.push_back({id, first, first + random.below(3)});
    }
}

void addRandomEquipment(engine::Random& random, Line& line) {
    const std::vector<std::string> positions{"", "front", "rear"};
    for (const char* id : {"press", "driver", "jig"})
        line.equipment.push_back(
            {.id = id, .cost = Decimal(10 * random.below(8)), .movable = random.below(3) > 0});
    for (Task& task : line.tasks) {
        task.position = positions[random.below(3)];
        for (const Equipment& kind : line.equipment)
            if (random.below(3) == 0)
                task.equipment.push_back(kind.id);
    }
}

void addRandomCurrentLine(engine::Random& random, Line& line) {
    const int stations = 2 + random.below(4);
    line.currentLine.resize(stations);
    for (const Task& task : line.tasks)
        if (random.below(8) > 0)
            line.currentLine[random.below(stations)].tasks.push_back(task.id);
    line.currentLine[random.below(stations)].down = random.below(3) > 0;
    if (!line.equipment.empty() && random.below(2) == 0)
        line.currentLine[random.below(stations)].equipment = {
            {.id = line.equipment.front().id, .position = "front"}};
}

ProductCap addRandomProducts(engine::Random& random, Line& line) {
    const int style = random.below(5);
    for (int count = 1 + random.below(3); count > 0; --count)
        line.products.push_back(
            {.id = std::to_string(count), .share = Decimal(random.below(3) + (count == 1 ? 1 : 0))});
    Decimal longest;
    for (Task& task : line.tasks) {
        task.time = randomAmount(random, style);
        longest = std::max(longest, task.time);
        for (const Product& product : line.products)
            if (random.below(3) > 0)
                longest = std::max(longest, task.times[product.id] = randomAmount(random, style));
    }
    return {Decimal::fromTicks(longest.ticks() * (95 + random.below(130)) / 100)};
}

void addRandomLoad(engine::Random& random, Line& line) {
    const LoadId id = "strain" + std::to_string(line.loads.size());
    line.loads.push_back({.id = id});
    for (Task& task : line.tasks)
        if (const int halves = random.below(9); halves > 0)
            task.loads[id] = Decimal::fromTicks(std::int64_t{5000} * halves);
}

void addRandomOnlyAtRules(engine::Random& random, Line& line) {
    const int tasks = static_cast<int>(line.tasks.size());
    const int first = random.below(tasks);
    for (int rule = std::min(random.below(2), tasks - 1); rule >= 0; --rule) {
        const int station = 1 + random.below(2);
        line.rules.onlyAt.push_back({line.tasks[(first + rule) % tasks].id, {station, station + 2}});
    }
}

void addRandomStaff(engine::Random& random, Line& line, int people) {
    const auto pace = [&] {
        return Decimal::fromTicks(std::array{5000, 7000, 10000, 10000, 11500, 20000}[random.below(6)]);
    };
    for (Task& task : line.tasks)
        task.skill = std::array{"", "", "", "weld", "wire"}[random.below(5)];
    for (int number = 1; number <= people; ++number) {
        Person person{.efficiency = pace()};
        for (const char* skill : {"weld", "wire"})
            if (random.below(4) > 0)
                person.skills[skill] = pace();
        for (const Task& task : line.tasks) {
            if (random.below(12) == 0)
                person.cannot.push_back(task.id);
            else if (random.below(6) == 0)
                person.times[task.id] = Decimal(random.below(30));
        }
        line.staff.push_back(number > 1 && random.below(4) == 0 ? line.staff.back() : person);
        line.staff.back().id = 'P' + std::to_string(number);
        line.staff.back().absent = number == 2 && random.below(3) == 0;
    }
}

int thoroughness() {
    return std::max(1, qEnvironmentVariableIntValue("TAKTLINE_THOROUGHNESS"));
}

} // namespace taktline::test
