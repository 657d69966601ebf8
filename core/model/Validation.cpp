#include "core/model/Validation.h"

#include "core/model/Precedence.h"
#include "core/model/StaffValidation.h"
#include "core/model/Statement.h"
#include "core/model/Wording.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace taktline {
namespace {

using IndexById = std::unordered_map<std::string_view, int>;

class LineValidator {
public:
    explicit LineValidator(const Line& line) : m_line(line) {}

    std::vector<Diagnostic> run() && {
        if (m_line.tasks.empty())
            error({}, "The line has no tasks.");
        if (m_line.tasks.size() > mostTasks) {
            error({}, "The line has more than %1 tasks, which is the limit.", {std::to_string(mostTasks)});
            return std::move(m_found);
        }
        m_tasks = indexIds(m_line.tasks, Section::Tasks, "Task number %1 in the list has no id.",
                           "Task id %1 is repeated. Give each its own id.");
        m_equipment =
            indexIds(m_line.equipment, Section::Equipment, "Equipment number %1 in the list has no id.",
                     "Equipment id %1 is repeated. Give each its own id.");
        checkAmounts();
        checkWalkAndPeople();
        checkProducts();
        checkLoads();
        checkEquipmentNeeds();
        checkPrecedence();
        checkGroups(m_line.rules.apart, Section::Apart, "An apart rule names the unknown task %1.",
                    "An apart rule names task %1 twice.",
                    "An apart rule has fewer than two tasks, so it has no effect.");
        checkGroups(m_line.rules.together, Section::Together, "A together rule names the unknown task %1.",
                    "A together rule names task %1 twice.",
                    "A together rule has fewer than two tasks, so it has no effect.");
        checkStationRules();
        checkOnlyAtRules();
        checkCurrentLine();
        std::ranges::move(validateStaff(m_line), std::back_inserter(m_found));
        return std::move(m_found);
    }

private:
    using Details = std::initializer_list<Statement>;

    void error(Subject subject, const char* pattern, Details details = {}) {
        error(subject, Aspect::Whole, pattern, details);
    }

    void error(Subject subject, Aspect aspect, const char* pattern, Details details = {}) {
        m_found.push_back({Severity::Error, filled(pattern, details).text, subject, {}, aspect});
    }

    /// `missing` takes the item's number, and `repeated` its id.
    template <typename Item>
    IndexById indexIds(const std::vector<Item>& items, Section section, const char* missing,
                       const char* repeated) {
        IndexById indices;
        for (int i = 0; i < std::ssize(items); ++i) {
            if (items[i].id.empty())
                error({section, i}, missing, {std::to_string(i + 1)});
            else if (!indices.emplace(items[i].id, i).second)
                error({section, i}, repeated, {items[i].id});
        }
        return indices;
    }

    void checkAmounts() {
        checkAmount(&Task::time, Aspect::Time, mostTotalTime, "Task %1 has a negative time, %2.",
                    "Task %1 takes the total time over the limit of %2. Use a larger unit.");
        checkAmount(&Task::area, Aspect::Area, mostTotalArea, "Task %1 has a negative area, %2.",
                    "Task %1 takes the total area over the limit of %2. Use a larger unit.");
        checkAmount(&Task::machineTime, Aspect::Whole, mostTotalTime,
                    "Task %1 has a negative machine time, %2.",
                    "Task %1 takes the total machine time over the limit of %2. Use a larger unit.");
        checkAmount(&Task::valueAddingTime, Aspect::Whole, mostTotalTime,
                    "Task %1 has a negative value-adding time, %2.",
                    "Task %1 takes the total value-adding time over the limit of %2. Use a larger unit.");
        checkAmount(&Task::necessaryTime, Aspect::Whole, mostTotalTime,
                    "Task %1 has a negative necessary time, %2.",
                    "Task %1 takes the total necessary time over the limit of %2. Use a larger unit.");
        checkAmount(&Task::wasteTime, Aspect::Whole, mostTotalTime, "Task %1 has a negative waste time, %2.",
                    "Task %1 takes the total waste time over the limit of %2. Use a larger unit.");
        for (int i = 0; i < std::ssize(m_line.tasks); ++i)
            if (const Task& task = m_line.tasks[i]; task.deviation && *task.deviation < Decimal())
                error({Section::Tasks, i}, "Task %1 has a negative deviation, %2.",
                      {task.id, task.deviation->toString()});
        for (int i = 0; i < std::ssize(m_line.equipment); ++i)
            if (const Equipment& kind = m_line.equipment[i]; kind.cost < Decimal())
                error({Section::Equipment, i}, Aspect::Cost, "Equipment %1 has a negative cost, %2.",
                      {kind.id, kind.cost.toString()});
    }

    /// Both messages take the task and an amount.
    void checkAmount(Decimal Task::*field, Aspect aspect, Decimal mostTotal, const char* negative,
                     const char* tooMuch) {
        Decimal total;
        for (int i = 0; i < std::ssize(m_line.tasks); ++i) {
            const Task& task = m_line.tasks[i];
            if (task.*field < Decimal())
                error({Section::Tasks, i}, aspect, negative, {task.id, (task.*field).toString()});
            else if (total <= mostTotal && (total += task.*field) > mostTotal)
                error({Section::Tasks, i}, aspect, tooMuch, {task.id, mostTotal.toString()});
        }
    }

    void checkWalkAndPeople() {
        for (int i = 0; i < std::ssize(m_line.tasks); ++i) {
            const Task& task = m_line.tasks[i];
            if (task.walk < Decimal() || task.walk > std::max(task.time, Decimal()))
                error({Section::Tasks, i},
                      "Task %1 has a walking time of %2. Walking is a part of the task's time, so give "
                      "0 to %3, or raise the time.",
                      {task.id, task.walk.toString(), task.time.toString()});
            if (task.people < 1 || task.people > mostInCrew)
                error({Section::Tasks, i}, "Task %1 needs %2 people. Give it 1 to %3.",
                      {task.id, std::to_string(task.people), std::to_string(mostInCrew)});
        }
    }

    void checkProducts() {
        const std::vector<Product>& products = m_line.products;
        if (products.size() > mostProducts)
            error({}, "The line has more than %1 products, which is the limit.",
                  {std::to_string(mostProducts)});
        for (int i = 0; i < std::ssize(products); ++i)
            if (products[i].share < Decimal())
                error({Section::Products, i}, Aspect::Share, "Product %1 has a negative share, %2.",
                      {products[i].id, products[i].share.toString()});
        if (!products.empty() &&
            std::ranges::count(products, Decimal(), &Product::share) == std::ssize(products))
            error({Section::Products, 0}, Aspect::Share,
                  "Every product has a share of zero. Give at least one its share of the demand.");
        checkProductTimes(indexIds(products, Section::Products, "Product number %1 in the list has no id.",
                                   "Product id %1 is repeated. Give each its own id."));
    }

    void checkProductTimes(const IndexById& products) {
        std::vector<Decimal> totals(m_line.products.size());
        for (int i = 0; i < std::ssize(m_line.tasks); ++i) {
            const Task& task = m_line.tasks[i];
            for (const auto& [id, time] : task.times) {
                const auto product = products.find(id);
                if (product == products.end())
                    error({Section::Tasks, i}, Aspect::Time,
                          "Task %1 has a time for the unknown product %2. Add it to the product list.",
                          {task.id, id});
                else if (time < Decimal())
                    error({Section::Tasks, i}, Aspect::Time, "Task %1 has a negative time on product %2, %3.",
                          {task.id, id, time.toString()});
                else if (Decimal& total = totals[product->second];
                         total <= mostTotalTime && (total += time) > mostTotalTime)
                    error(
                        {Section::Tasks, i}, Aspect::Time,
                        "Task %1 takes the total time of product %2 over the limit of %3. Use a larger unit.",
                        {task.id, id, mostTotalTime.toString()});
            }
        }
    }

    void checkLoads() {
        if (m_line.loads.size() > mostLoads)
            error({}, "The line has more than %1 loads, which is the limit.", {std::to_string(mostLoads)});
        const IndexById loads =
            indexIds(m_line.loads, Section::Loads, "Load number %1 in the list has no id.",
                     "Load id %1 is repeated. Give each its own id.");
        std::vector<Decimal> totals(m_line.loads.size());
        for (int i = 0; i < std::ssize(m_line.tasks); ++i) {
            for (const auto& entry : m_line.tasks[i].loads) {
                const auto complain = [&](const char* pattern, Decimal amount) {
                    error({Section::Tasks, i}, pattern, {m_line.tasks[i].id, entry.first, amount.toString()});
                };
                const auto load = loads.find(entry.first);
                if (load == loads.end())
                    complain("Task %1 has the unknown load %2. Add it to the list of loads.", {});
                else if (entry.second < Decimal())
                    complain("Task %1 has a negative load %2, %3.", entry.second);
                else if (Decimal& total = totals[load->second];
                         total <= mostTotalArea && (total += entry.second) > mostTotalArea)
                    complain(
                        "Task %1 takes the total of the load %2 over the limit of %3. Use a larger unit.",
                        mostTotalArea);
            }
        }
    }

    void checkEquipmentNeeds() {
        Decimal total;
        for (int i = 0; i < std::ssize(m_line.tasks); ++i) {
            const Task& task = m_line.tasks[i];
            for (const EquipmentId& id : task.equipment) {
                const auto kind = m_equipment.find(id);
                if (kind == m_equipment.end()) {
                    error({Section::Tasks, i}, Aspect::Equipment,
                          "Task %1 needs the unknown equipment %2. Add it to the equipment list.",
                          {task.id, id});
                } else if (total <= mostTotalCost) {
                    total += std::max(Decimal(), m_line.equipment[kind->second].cost);
                    if (total > mostTotalCost)
                        error(
                            {Section::Tasks, i}, Aspect::Equipment,
                            "The equipment of all tasks costs more than the limit of %1. Use a larger unit.",
                            {mostTotalCost.toString()});
                }
            }
        }
    }

    void checkPrecedence() {
        Links predecessors(m_line.tasks.size());
        std::size_t links = 0;
        for (int i = 0; i < std::ssize(m_line.tasks); ++i) {
            const Task& task = m_line.tasks[i];
            links += task.after.size();
            for (const TaskId& id : task.after) {
                if (const auto before = m_tasks.find(id); before != m_tasks.end())
                    predecessors[i].push_back(before->second);
                else
                    error({Section::Tasks, i}, Aspect::Predecessors,
                          "Task %1 has the unknown predecessor %2. No task has that id.", {task.id, id});
            }
        }
        if (links > mostLinks)
            error({}, "The line has more than %1 links, which is the limit.", {std::to_string(mostLinks)});
        const std::vector<TaskIndex> loop = findLoop(predecessors);
        if (loop.empty())
            return;
        std::vector<TaskId> ids;
        ids.reserve(loop.size());
        for (const TaskIndex task : loop)
            ids.push_back(m_line.tasks[task].id);
        error({Section::Tasks, loop.front()}, Aspect::Predecessors,
              "Task %1 is in a precedence loop: %2. Remove one of these links.",
              {ids.front(), loopText(ids)});
    }

    /// The message takes the id, and may take the number of its subject.
    bool checkKnown(const TaskId& id, Subject subject, const char* unknown) {
        if (!m_tasks.contains(id))
            error(subject, unknown, {id, std::to_string(subject.index + 1)});
        return m_tasks.contains(id);
    }

    void checkGroups(const std::vector<TaskGroup>& groups, Section section, const char* unknown,
                     const char* repeated, const char* idle) {
        for (int i = 0; i < std::ssize(groups); ++i) {
            std::unordered_set<std::string_view> seen;
            for (const TaskId& id : groups[i])
                if (checkKnown(id, {section, i}, unknown) && !seen.insert(id).second)
                    error({section, i}, repeated, {id});
            if (groups[i].size() < 2)
                m_found.push_back({Severity::Warning, idle, {section, i}});
        }
    }

    void checkStationRules() {
        std::unordered_set<std::string_view> seen;
        for (int i = 0; i < std::ssize(m_line.rules.stations); ++i) {
            const StationRule& rule = m_line.rules.stations[i];
            const Subject subject{Section::StationRules, i};
            if (checkKnown(rule.task, subject, "A station rule names the unknown task %1.") &&
                !seen.insert(rule.task).second)
                error(subject, "Task %1 has two station rules. Keep one.", {rule.task});
            if (rule.first < 1 || rule.last < rule.first || rule.first > mostStations)
                error(subject, Aspect::Stations,
                      "Task %1 is limited to stations %2 to %3. Stations count from 1 to %4, and the first "
                      "cannot lie after the last.",
                      {rule.task, std::to_string(rule.first), std::to_string(rule.last),
                       std::to_string(mostStations)});
        }
    }

    void checkOnlyAtRules() {
        std::unordered_set<std::string_view> seen;
        for (int i = 0; i < std::ssize(m_line.rules.onlyAt); ++i) {
            const OnlyAtRule& rule = m_line.rules.onlyAt[i];
            const Subject subject{Section::OnlyAt, i};
            if (checkKnown(rule.task, subject, "An only-at rule names the unknown task %1.") &&
                !seen.insert(rule.task).second)
                error(subject, "Task %1 has two only-at rules. Keep one.", {rule.task});
            if (rule.stations.empty() || std::ranges::min(rule.stations) < 1 ||
                std::ranges::max(rule.stations) > mostStations)
                error(subject, Aspect::Stations,
                      "The only-at rule of task %1 needs one or more stations from 1 to %2.",
                      {rule.task, std::to_string(mostStations)});
        }
    }

    void checkCurrentLine() {
        if (m_line.currentLine.size() > mostStations)
            error({}, "The current line has more than %1 stations, which is the limit.",
                  {std::to_string(mostStations)});
        std::unordered_set<std::string_view> placed;
        for (int i = 0; i < std::ssize(m_line.currentLine); ++i) {
            const CurrentStation& station = m_line.currentLine[i];
            const Subject subject{Section::CurrentLine, i};
            for (const TaskId& id : station.tasks)
                if (checkKnown(id, subject, "Station %2 of the current line names the unknown task %1.") &&
                    !placed.insert(id).second)
                    error(subject, "Task %1 stands twice in the current line.", {id});
            if (station.copies < 1 || station.copies > mostCopies)
                error(subject, "Station %1 of the current line has %2 copies. Give it 1 to %3.",
                      {std::to_string(i + 1), std::to_string(station.copies), std::to_string(mostCopies)});
            checkLegAndCrew(station, i);
            if (station.equipment)
                for (const InstalledUnit& unit : *station.equipment)
                    if (!m_equipment.contains(unit.id))
                        error(subject, "Station %1 of the current line has the unknown equipment %2.",
                              {std::to_string(i + 1), unit.id});
        }
    }

    void checkLegAndCrew(const CurrentStation& station, int index) {
        const auto complain = [&](const char* pattern, const std::string& what) {
            error({Section::CurrentLine, index}, pattern, {std::to_string(index + 1), what});
        };
        if (std::ssize(station.crew) > mostInCrew)
            complain("Station %1 of the current line has a crew of more than %2, which is the limit.",
                     std::to_string(mostInCrew));
        for (const TaskId& id : station.returnLeg)
            if (std::ranges::count(station.tasks, id) == 0)
                complain("The return leg of station %1 of the current line has task %2, but the station has "
                         "not. Add it to the station's tasks.",
                         id);
        for (const std::vector<TaskId>& own : station.crew)
            for (const TaskId& id : own)
                if (std::ranges::count(station.tasks, id) == 0)
                    complain("The crew of station %1 of the current line has task %2, but the station has "
                             "not. Add it to the station's tasks.",
                             id);
    }

    const Line& m_line;
    IndexById m_tasks;
    IndexById m_equipment;
    std::vector<Diagnostic> m_found;
};

} // namespace

std::vector<Diagnostic> validate(const Line& line) {
    return LineValidator(line).run();
}

} // namespace taktline
