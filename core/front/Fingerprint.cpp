#include "core/front/Fingerprint.h"

#include "core/front/Corrections.h"
#include "core/model/KeyFigures.h"
#include "core/model/Staff.h"
#include "core/model/TaskFields.h"

#include <concepts>

namespace taktline {
namespace {

/// Data spelt out as numbers. Every list starts with its length, so different data never spell the same.
class Spelling {
public:
    template <typename... Parts>
    void put(const Parts&... parts) {
        (add(parts), ...);
    }

    /// 64-bit FNV-1a over the numbers' bytes, lowest first, as 16 hexadecimal digits.
    std::string digest() const {
        std::uint64_t hash = 0xCBF29CE484222325;
        for (const std::int64_t number : m_numbers)
            for (int shift = 0; shift < 64; shift += 8)
                hash = (hash ^ (static_cast<std::uint64_t>(number) >> shift & 0xFF)) * 0x100000001B3;
        std::string text;
        for (int shift = 60; shift >= 0; shift -= 4)
            text += "0123456789abcdef"[hash >> shift & 0xF];
        return text;
    }

    bool operator==(const Spelling&) const = default;

private:
    template <std::integral Number>
    void add(Number number) {
        m_numbers.push_back(static_cast<std::int64_t>(number));
    }
    void add(Decimal number) { add(number.ticks()); }
    void add(Objective objective) {
        add(keyOf(objective));
        if (const std::optional<int> load = loadOf(objective))
            add(*load);
    }
    void add(std::string_view text) {
        add(text.size());
        for (std::size_t i = 0; i < text.size(); ++i) {
            if (i % 7 == 0)
                add(0);
            m_numbers.back() = m_numbers.back() << 8 | static_cast<unsigned char>(text[i]);
        }
    }
    void add(const Limits& amounts) {
        for (const Objective objective : firstObjectives(amounts.size()))
            if (const std::optional<Decimal>& amount = amounts[objective])
                put(objective, *amount);
        add(-1);
    }
    template <typename Item>
    void add(const std::vector<Item>& items) {
        add(items.size());
        for (const Item& item : items)
            add(item);
    }

    std::vector<std::int64_t> m_numbers;
};

void putStudy(Spelling& spelling, const Study& study) {
    spelling.put(study.minimize, study.limits, study.work == Work::Parallel, study.rebalance, study.method);
    for (const auto& [name, value] : study.settings)
        spelling.put(name, value);
    if (const std::optional<Decimal> cap = study.productLimit())
        spelling.put(*cap);
    if (study.maxCopies > 1)
        spelling.put(-1, study.maxCopies);
    if (study.shape != Shape::Straight || hasCrews(study.work))
        spelling.put(keyOf(study.shape), keyOf(study.work), study.largestCrew());
    if (study.staff)
        spelling.put(std::string_view("staff"));
    if (study.stationCount())
        spelling.put(std::string_view("exactly"));
}

void putStaff(Spelling& spelling, const CheckedLine& line) {
    spelling.put(line.personCount());
    for (PersonIndex person = 0; person < line.personCount(); ++person) {
        spelling.put(line.person(person).absent);
        for (TaskIndex task = 0; !line.person(person).absent && task < line.taskCount(); ++task)
            spelling.put(ownTime(line, person, task).value_or(Decimal(-1)));
    }
}

/// As the fingerprints of proof version 1 have them.
void putTasksOfVersionOne(Spelling& spelling, const CheckedLine& line) {
    spelling.put(line.taskCount(), line.predecessors(), line.apartGroups(), line.togetherGroups());
    for (TaskIndex task = 0; task < line.taskCount(); ++task)
        spelling.put(line.task(task).time, line.task(task).area, line.window(task).first,
                     line.window(task).last, line.positionOf(task), line.unitsNeeded(task));
}

void putTasks(Spelling& spelling, const CheckedLine& line, const Study& study) {
    spelling.put(line.taskCount(), line.apartGroups(), line.togetherGroups());
    for (TaskIndex task = 0; task < line.taskCount(); ++task) {
        for (const TaskField& field : taskFields())
            if (field.digest != nullptr)
                if (const std::vector<std::int64_t> numbers = field.digest(line, study, task);
                    !numbers.empty())
                    spelling.put(field.key, numbers);
        spelling.put(-1, line.window(task).first, line.window(task).last);
    }
}

Spelling spellingOf(const CheckedLine& line, const Study& study, int proofVersion = currentProofVersion) {
    Spelling spelling;
    if (proofVersion > 1) {
        spelling.put(proofVersion);
        putTasks(spelling, line, study);
    } else {
        putTasksOfVersionOne(spelling, line);
    }
    spelling.put(line.units().size());
    for (const EquipmentUnit& unit : line.units())
        spelling.put(unit.cost, line.data().equipment[unit.equipment].movable);
    for (int product = 0; proofVersion <= 1 && study.productCap && product < line.productCount(); ++product)
        for (TaskIndex task = 0; task < line.taskCount(); ++task)
            spelling.put(line.productTime(task, product));
    for (const Objective objective : line.demandObjectives())
        if (study.involves(objective))
            spelling.put(objective, line.demand(objective).amounts, line.demand(objective).kinds);
    for (TaskIndex task = 0; task < line.taskCount(); ++task)
        if (!line.onlyAt(task).empty())
            spelling.put(task, line.onlyAt(task));
    if (study.staff)
        putStaff(spelling, line);
    if (!study.rebalance)
        return spelling;
    spelling.put(line.currentStationCount());
    for (int station = 1; station <= line.currentStationCount(); ++station)
        spelling.put(line.isWorking(station), line.unitsInstalled(station));
    for (TaskIndex task = 0; task < line.taskCount(); ++task)
        spelling.put(line.currentStation(task));
    for (std::size_t i = 0; hasCopies(line.data()) && i < line.data().currentLine.size(); ++i)
        spelling.put(line.data().currentLine[i].copies);
    return spelling;
}

} // namespace

bool asksTheSame(const Study& first, const Study& second) {
    Study renamed = first;
    renamed.name = second.name;
    renamed.unknownKeys = second.unknownKeys;
    return renamed == second;
}

bool solvesTheSame(const CheckedLine& first, const CheckedLine& second, const Study& study) {
    return first.totalTime() == second.totalTime() && spellingOf(first, study) == spellingOf(second, study);
}

std::string fingerprintOf(const CheckedLine& line, const Study& study, const SavedFront& front) {
    Spelling spelling = spellingOf(line, study, front.proofVersion);
    putStudy(spelling, study);
    spelling.put(front.status, front.reason, front.points.size());
    for (const SavedPoint& point : front.points) {
        spelling.put(point.stations, point.order, point.starts, point.proven, point.bounds);
        if (!point.copies.empty())
            spelling.put(point.copies);
        if (!point.legs.empty() || !point.hands.empty())
            spelling.put(point.legs, point.hands);
        if (!point.staff.empty())
            spelling.put(point.staff);
    }
    return spelling.digest();
}

} // namespace taktline
