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
            error({}, "The line has more than " + counted(mostTasks, "task") + ", which is the limit.");
            return std::move(m_found);
        }
        m_tasks = indexIds(m_line.tasks, Section::Tasks, "Task");
        m_equipment = indexIds(m_line.equipment, Section::Equipment, "Equipment");
        checkAmounts();
        checkWalkAndPeople();
        checkProducts();
        checkLoads();
        checkEquipmentNeeds();
        checkPrecedence();
        checkGroups(m_line.rules.apart, Section::Apart, "An apart rule");
        checkGroups(m_line.rules.together, Section::Together, "A together rule");
        checkStationRules();
        checkOnlyAtRules();
        checkCurrentLine();
        std::ranges::move(validateStaff(m_line), std::back_inserter(m_found));
        return std::move(m_found);
    }

private:
    void error(Subject subject, std::string message) { error(subject, Aspect::Whole, std::move(message)); }

    void error(Subject subject, Aspect aspect, std::string message) {
        m_found.push_back({Severity::Error, std::move(message), subject, {}, aspect});
    }

    void warn(Subject subject, std::string message) {
        m_found.push_back({Severity::Warning, std::move(message), subject});
    }

    template <typename Item>
    IndexById indexIds(const std::vector<Item>& items, Section section, const std::string& noun) {
        IndexById indices;
        for (int i = 0; i < std::ssize(items); ++i) {
            if (items[i].id.empty())
                error({section, i}, noun + " number " + std::to_string(i + 1) + " in the list has no id.");
            else if (!indices.emplace(items[i].id, i).second)
                error({section, i}, noun + " id " + items[i].id + " is repeated. Give each its own id.");
        }
        return indices;
    }

    void checkAmounts() {
        checkAmount(&Task::time, Aspect::Time, "time", mostTotalTime);
        checkAmount(&Task::area, Aspect::Area, "area", mostTotalArea);
        checkAmount(&Task::machineTime, Aspect::Whole, "machine time", mostTotalTime);
        checkAmount(&Task::valueAddingTime, Aspect::Whole, "value-adding time", mostTotalTime);
        checkAmount(&Task::necessaryTime, Aspect::Whole, "necessary time", mostTotalTime);
        checkAmount(&Task::wasteTime, Aspect::Whole, "waste time", mostTotalTime);
        for (int i = 0; i < std::ssize(m_line.tasks); ++i)
            if (const Task& task = m_line.tasks[i]; task.deviation && *task.deviation < Decimal())
                error({Section::Tasks, i},
                      filled("Task %1 has a negative deviation, %2.", {task.id, task.deviation->toString()})
                          .text);
        for (int i = 0; i < std::ssize(m_line.equipment); ++i)
            if (const Equipment& kind = m_line.equipment[i]; kind.cost < Decimal())
                error({Section::Equipment, i}, Aspect::Cost,
                      "Equipment " + kind.id + " has a negative cost, " + kind.cost.toString() + '.');
    }

    void checkAmount(Decimal Task::*field, Aspect aspect, const std::string& noun, Decimal mostTotal) {
        Decimal total;
        for (int i = 0; i < std::ssize(m_line.tasks); ++i) {
            const Task& task = m_line.tasks[i];
            if (task.*field < Decimal())
                error({Section::Tasks, i}, aspect,
                      "Task " + task.id + " has a negative " + noun + ", " + (task.*field).toString() + '.');
            else if (total <= mostTotal && (total += task.*field) > mostTotal)
                error({Section::Tasks, i}, aspect,
                      "Task " + task.id + " takes the total " + noun + " over the limit of " +
                          mostTotal.toString() + ". Use a larger unit.");
        }
    }

    void checkWalkAndPeople() {
        for (int i = 0; i < std::ssize(m_line.tasks); ++i) {
            const Task& task = m_line.tasks[i];
            if (task.walk < Decimal() || task.walk > std::max(task.time, Decimal()))
                error(
                    {Section::Tasks, i},
                    filled("Task %1 has a walking time of %2. Walking is a part of the task's time, so give "
                           "0 to %3, or raise the time.",
                           {task.id, task.walk.toString(), task.time.toString()})
                        .text);
            if (task.people < 1 || task.people > mostInCrew)
                error({Section::Tasks, i},
                      filled("Task %1 needs %2 people. Give it 1 to %3.",
                             {task.id, std::to_string(task.people), std::to_string(mostInCrew)})
                          .text);
        }
    }

    void checkProducts() {
        const std::vector<Product>& products = m_line.products;
        if (products.size() > mostProducts)
            error({}, "The line has more than " + counted(mostProducts, "product") + ", which is the limit.");
        for (int i = 0; i < std::ssize(products); ++i)
            if (products[i].share < Decimal())
                error({Section::Products, i}, Aspect::Share,
                      "Product " + products[i].id + " has a negative share, " + products[i].share.toString() +
                          '.');
        if (!products.empty() &&
            std::ranges::count(products, Decimal(), &Product::share) == std::ssize(products))
            error({Section::Products, 0}, Aspect::Share,
                  "Every product has a share of zero. Give at least one its share of the demand.");
        checkProductTimes(indexIds(products, Section::Products, "Product"));
    }

    void checkProductTimes(const IndexById& products) {
        std::vector<Decimal> totals(m_line.products.size());
        for (int i = 0; i < std::ssize(m_line.tasks); ++i) {
            const Task& task = m_line.tasks[i];
            for (const auto& [id, time] : task.times) {
                const auto product = products.find(id);
                if (product == products.end())
                    error({Section::Tasks, i}, Aspect::Time,
                          "Task " + task.id + " has a time for the unknown product " + id +
                              ". Add it to the product list.");
                else if (time < Decimal())
                    error({Section::Tasks, i}, Aspect::Time,
                          "Task " + task.id + " has a negative time on product " + id + ", " +
                              time.toString() + '.');
                else if (Decimal& total = totals[product->second];
                         total <= mostTotalTime && (total += time) > mostTotalTime)
                    error({Section::Tasks, i}, Aspect::Time,
                          "Task " + task.id + " takes the total time of product " + id +
                              " over the limit of " + mostTotalTime.toString() + ". Use a larger unit.");
            }
        }
    }

    void checkLoads() {
        if (m_line.loads.size() > mostLoads)
            error({},
                  filled("The line has more than %1 loads, which is the limit.", {std::to_string(mostLoads)})
                      .text);
        const IndexById loads = indexIds(m_line.loads, Section::Loads, "Load");
        std::vector<Decimal> totals(m_line.loads.size());
        for (int i = 0; i < std::ssize(m_line.tasks); ++i) {
            for (const auto& entry : m_line.tasks[i].loads) {
                const auto complain = [&](const char* pattern, Decimal amount) {
                    error({Section::Tasks, i},
                          filled(pattern, {m_line.tasks[i].id, entry.first, amount.toString()}).text);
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
                          "Task " + task.id + " needs the unknown equipment " + id +
                              ". Add it to the equipment list.");
                } else if (total <= mostTotalCost) {
                    total += std::max(Decimal(), m_line.equipment[kind->second].cost);
                    if (total > mostTotalCost)
                        error({Section::Tasks, i}, Aspect::Equipment,
                              "The equipment of all tasks costs more than the limit of " +
                                  mostTotalCost.toString() + ". Use a larger unit.");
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
                          "Task " + task.id + " has the unknown predecessor " + id +
                              ". No task has that id.");
            }
        }
        if (links > mostLinks)
            error({}, "The line has more than " + counted(mostLinks, "link") + ", which is the limit.");
        const std::vector<TaskIndex> loop = findLoop(predecessors);
        if (loop.empty())
            return;
        std::vector<TaskId> ids;
        ids.reserve(loop.size());
        for (const TaskIndex task : loop)
            ids.push_back(m_line.tasks[task].id);
        error({Section::Tasks, loop.front()}, Aspect::Predecessors,
              "Task " + ids.front() + " is in a precedence loop: " + loopText(ids) +
                  ". Remove one of these links.");
    }

    bool checkKnown(const TaskId& id, Subject subject, const std::string& user) {
        if (!m_tasks.contains(id))
            error(subject, user + " names the unknown task " + id + '.');
        return m_tasks.contains(id);
    }

    void checkGroups(const std::vector<TaskGroup>& groups, Section section, const std::string& rule) {
        for (int i = 0; i < std::ssize(groups); ++i) {
            std::unordered_set<std::string_view> seen;
            for (const TaskId& id : groups[i])
                if (checkKnown(id, {section, i}, rule) && !seen.insert(id).second)
                    error({section, i},
                          std::string(rule).append(" names task ").append(id).append(" twice."));
            if (groups[i].size() < 2)
                warn({section, i}, rule + " has fewer than two tasks, so it has no effect.");
        }
    }

    void checkStationRules() {
        std::unordered_set<std::string_view> seen;
        for (int i = 0; i < std::ssize(m_line.rules.stations); ++i) {
            const StationRule& rule = m_line.rules.stations[i];
            const Subject subject{Section::StationRules, i};
            if (checkKnown(rule.task, subject, "A station rule") && !seen.insert(rule.task).second)
                error(subject, "Task " + rule.task + " has two station rules. Keep one.");
            if (rule.first < 1 || rule.last < rule.first || rule.first > mostStations)
                error(subject, Aspect::Stations,
                      "Task " + rule.task + " is limited to stations " + std::to_string(rule.first) + " to " +
                          std::to_string(rule.last) + ". Stations count from 1 to " +
                          std::to_string(mostStations) + ", and the first cannot lie after the last.");
        }
    }

    void checkOnlyAtRules() {
        std::unordered_set<std::string_view> seen;
        for (int i = 0; i < std::ssize(m_line.rules.onlyAt); ++i) {
            const OnlyAtRule& rule = m_line.rules.onlyAt[i];
            const Subject subject{Section::OnlyAt, i};
            if (checkKnown(rule.task, subject, "An only-at rule") && !seen.insert(rule.task).second)
                error(subject, filled("Task %1 has two only-at rules. Keep one.", {rule.task}).text);
            if (rule.stations.empty() || std::ranges::min(rule.stations) < 1 ||
                std::ranges::max(rule.stations) > mostStations)
                error(subject, Aspect::Stations,
                      filled("The only-at rule of task %1 needs one or more stations from 1 to %2.",
                             {rule.task, std::to_string(mostStations)})
                          .text);
        }
    }

    void checkCurrentLine() {
        if (m_line.currentLine.size() > mostStations)
            error({}, "The current line has more than " + counted(mostStations, "station") +
                          ", which is the limit.");
        std::unordered_set<std::string_view> placed;
        for (int i = 0; i < std::ssize(m_line.currentLine); ++i) {
            const CurrentStation& station = m_line.currentLine[i];
            const Subject subject{Section::CurrentLine, i};
            const std::string name = "Station " + std::to_string(i + 1) + " of the current line";
            for (const TaskId& id : station.tasks)
                if (checkKnown(id, subject, name) && !placed.insert(id).second)
                    error(subject, "Task " + id + " stands twice in the current line.");
            if (station.copies < 1 || station.copies > mostCopies)
                error(subject, filled("Station %1 of the current line has %2 copies. Give it 1 to %3.",
                                      {std::to_string(i + 1), std::to_string(station.copies),
                                       std::to_string(mostCopies)})
                                   .text);
            checkLegAndCrew(station, i);
            if (station.equipment)
                for (const InstalledUnit& unit : *station.equipment)
                    if (!m_equipment.contains(unit.id))
                        error(subject, name + " has the unknown equipment " + unit.id + '.');
        }
    }

    void checkLegAndCrew(const CurrentStation& station, int index) {
        const auto complain = [&](const char* pattern, const std::string& what) {
            error({Section::CurrentLine, index}, filled(pattern, {std::to_string(index + 1), what}).text);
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
