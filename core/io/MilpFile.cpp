#include "core/io/MilpFile.h"

#include "core/io/text/Files.h"
#include "core/io/text/Text.h"
#include "core/model/Problem.h"
#include "core/model/Validation.h"
#include "core/model/Values.h"
#include "core/model/Wording.h"

#include <algorithm>
#include <set>

namespace taktline::io {
namespace {

constexpr std::int64_t mostAssignments = 2'000'000;
constexpr Decimal one{1};
constexpr Decimal minusOne{-1};

/// The left side of a constraint. Some solvers refuse long lines, so it wraps.
class Sum {
public:
    Sum& add(Decimal factor, const std::string& variable) {
        if (factor == Decimal())
            return *this;
        if (++m_terms % 8 == 0)
            m_text += "\n   ";
        const Decimal size = std::max(factor, Decimal() - factor);
        m_text += factor < Decimal() ? " - " : " + ";
        m_text += size == one ? variable : size.toString() + ' ' + variable;
        return *this;
    }
    const std::string& text() const { return m_text; }

private:
    std::string m_text;
    int m_terms = 0;
};

std::string named(std::string stem, std::initializer_list<std::int64_t> numbers) {
    for (const std::int64_t number : numbers)
        stem.append("_").append(std::to_string(number));
    return stem;
}

class ModelWriter {
public:
    ModelWriter(const CheckedLine& line, const Study& study) : m_line(line), m_study(study) {
        std::int64_t last = study.rebalance ? line.currentStationCount() : line.taskCount();
        if (!study.rebalance) {
            for (const StationRule& rule : line.data().rules.stations)
                last = std::max<std::int64_t>(last, rule.first - 1 + line.taskCount());
            for (TaskIndex task = 0; task < line.taskCount(); ++task)
                for (const int station : line.onlyAt(task))
                    last = std::max<std::int64_t>(last, station - 1 + line.taskCount());
            last = std::min(last, study.limits[Objective::Stations].value_or(Decimal(last)).wholePart());
        }
        for (int number = 1; number <= last; ++number)
            if (!study.rebalance || line.isWorking(number))
                m_stations.push_back(number);
        if (std::ssize(m_stations) * line.taskCount() > mostAssignments)
            throw InputError("A model of " + counted(line.taskCount(), "task") + " on " +
                             counted(std::ssize(m_stations), "station") + " would have more than " +
                             counted(mostAssignments, "variable") + ". Limit the stations.");
    }

    std::string text() && {
        writeHeading();
        writeAssignment();
        writeRules();
        // Weighted times that no decimal holds are multiplied out.
        const ExactTimes& times = m_line.exactTimes();
        writeLoads(Objective::CycleTime, times.scale,
                   [&](TaskIndex task) { return Decimal::fromTicks(times.ofTask[task]); });
        if (m_study.involves(Objective::Area))
            writeLoads(Objective::Area, 1, [&](TaskIndex task) { return m_line.task(task).area; });
        for (const Objective objective : m_line.demandObjectives())
            if (m_study.involves(objective))
                writeDemand(objective, m_line.demand(objective));
        writeStations();
        if (m_study.involves(Objective::EquipmentCost))
            writeEquipment();
        if (m_study.involves(Objective::Moves))
            writeMoves();
        if (m_study.involves(Objective::Imbalance))
            writeCapacity();
        if (m_study.productCap)
            writeProductCaps();
        writeLimits();
        m_text += "Binaries\n" + m_binaries + "End\n";
        return std::move(m_text);
    }

private:
    static std::string at(TaskIndex task, int station) { return named("x", {task + 1, station}); }

    /// Imbalance is a ratio, so the model has the product that orders designs in the same way.
    static std::string variableOf(Objective objective) {
        if (objective == Objective::Imbalance)
            return "capacity";
        // Some solvers read a leading e as the exponent of the number before it.
        if (keyOf(objective).starts_with('e'))
            return "value_of_" + std::string(keyOf(objective));
        // The key of a line's own metric is the user's text.
        return keyOf(objective).empty() ? named("metric", {static_cast<int>(objective) + 1})
                                        : std::string(keyOf(objective));
    }

    void require(const std::string& name, const Sum& sum, const char* relation, Decimal bound = {}) {
        m_text.append(" ")
            .append(name)
            .append(":")
            .append(sum.text())
            .append(" ")
            .append(relation)
            .append(" ")
            .append(bound.toString())
            .append("\n");
    }
    std::string binary(std::string name) {
        m_binaries.append(" ").append(name).append("\n");
        return name;
    }

    void writeHeading() {
        m_text = "\\ Written by Taktline. x_T_S is 1 if the T-th task stands in station S.\n";
        for (TaskIndex task = 0; task < m_line.taskCount(); ++task)
            m_text += "\\ T = " + std::to_string(task + 1) + ": task " + excerpt(m_line.task(task).id) + '\n';
        if (m_study.involves(Objective::Imbalance))
            m_text += "\\ capacity = stations * cycle_time, and imbalance = 1 - " +
                      m_line.totalTime().toString() + " / capacity.\n";
        m_text += "Minimize\n objective: " +
                  (m_study.minimize.empty() ? "0 stations" : variableOf(m_study.minimize.front())) +
                  "\nSubject To\n";
    }

    void writeAssignment() {
        for (TaskIndex task = 0; task < m_line.taskCount(); ++task) {
            Sum once;
            for (const int station : m_stations)
                once.add(one, binary(at(task, station)));
            require(named("once", {task + 1}), once, "=", one);
            for (const TaskIndex before : m_line.predecessors()[task])
                require(named("after", {task + 1, before + 1}), distance(before, task), ">=");
        }
    }

    /// How many stations the second task stands behind the first.
    Sum distance(TaskIndex first, TaskIndex second) const {
        Sum sum;
        for (const int station : m_stations)
            sum.add(Decimal(station), at(second, station)).add(Decimal(-station), at(first, station));
        return sum;
    }

    void writeRules() {
        for (int rule = 0; rule < std::ssize(m_line.apartGroups()); ++rule) {
            for (const int station : m_stations) {
                Sum members;
                for (const TaskIndex task : m_line.apartGroups()[rule])
                    members.add(one, at(task, station));
                if (!members.text().empty())
                    require(named("apart", {rule + 1, station}), members, "<=", one);
            }
        }
        for (int rule = 0; rule < std::ssize(m_line.togetherGroups()); ++rule) {
            const std::vector<TaskIndex>& group = m_line.togetherGroups()[rule];
            for (int i = 1; i < std::ssize(group); ++i)
                require(named("together", {rule + 1, i}), distance(group[0], group[i]), "=");
        }
        for (TaskIndex task = 0; task < m_line.taskCount(); ++task) {
            Sum outside;
            for (const int station : m_stations)
                if (!m_line.mayStand(task, station))
                    outside.add(one, at(task, station));
            if (!outside.text().empty())
                require(named("allowed", {task + 1}), outside, "=");
        }
    }

    template <typename AmountOf>
    void writeLoads(Objective objective, std::int64_t scale, AmountOf amountOf) {
        for (const int station : m_stations) {
            Sum load;
            for (TaskIndex task = 0; task < m_line.taskCount(); ++task)
                load.add(amountOf(task), at(task, station));
            require(named(variableOf(objective) + "_of", {station}),
                    load.add(Decimal(-scale), variableOf(objective)), "<=");
        }
    }

    void writeDemand(Objective objective, const Demand& demand) {
        if (demand.kinds.empty()) {
            writeLoads(objective, 1, [&](TaskIndex task) { return demand.amounts[task]; });
            return;
        }
        const std::string variable = variableOf(objective);
        for (const int station : m_stations) {
            Sum present;
            std::set<int> seen;
            for (TaskIndex task = 0; task < m_line.taskCount(); ++task) {
                for (const int kind : demand.kinds[task]) {
                    const std::string held = named(variable + "_has", {kind + 1, station});
                    if (seen.insert(kind).second)
                        present.add(one, binary(held));
                    require(named(variable + "_needs", {task + 1, kind + 1, station}),
                            Sum().add(one, at(task, station)).add(minusOne, held), "<=");
                }
            }
            require(named(variable + "_of", {station}), present.add(minusOne, variable), "<=");
        }
    }

    void writeProductCaps() {
        for (int product = 0; product < m_line.productCount(); ++product) {
            for (const int station : m_stations) {
                Sum load;
                for (TaskIndex task = 0; task < m_line.taskCount(); ++task)
                    load.add(m_line.productTime(task, product), at(task, station));
                if (!load.text().empty())
                    require(named("product", {product + 1, station}), load, "<=", *m_study.productLimit());
            }
        }
    }

    /// On a new line a station counts as soon as a later one does.
    void writeStations() {
        Sum count;
        for (const int station : m_stations) {
            const std::string used = binary(named("used", {station}));
            count.add(one, used);
            for (TaskIndex task = 0; task < m_line.taskCount(); ++task)
                require(named("uses", {task + 1, station}),
                        Sum().add(one, at(task, station)).add(minusOne, used), "<=");
            if (!m_study.rebalance && station > 1)
                require(named("follows", {station}),
                        Sum().add(one, used).add(minusOne, named("used", {station - 1})), "<=");
        }
        require("count_stations", count.add(minusOne, variableOf(Objective::Stations)), "=");
    }

    void writeEquipment() {
        Sum cost;
        for (const int station : m_stations) {
            std::vector<bool> needed(m_line.units().size());
            for (TaskIndex task = 0; task < m_line.taskCount(); ++task) {
                for (const UnitIndex unit : m_line.unitsNeeded(task)) {
                    if (m_study.rebalance && std::ranges::binary_search(m_line.unitsInstalled(station), unit))
                        continue;
                    const std::string bought = named("buy", {unit + 1, station});
                    if (!needed[unit])
                        cost.add(m_line.units()[unit].cost, binary(bought));
                    needed[unit] = true;
                    require(named("needs", {task + 1, unit + 1, station}),
                            Sum().add(one, at(task, station)).add(minusOne, bought), "<=");
                }
            }
        }
        require("sum_cost", cost.add(minusOne, variableOf(Objective::EquipmentCost)), "=");
    }

    void writeMoves() {
        Sum staying;
        for (TaskIndex task = 0; task < m_line.taskCount(); ++task)
            if (m_line.isWorking(m_line.currentStation(task)))
                staying.add(one, at(task, m_line.currentStation(task)));
        require("count_moves", staying.add(one, variableOf(Objective::Moves)), "=",
                Decimal(m_line.taskCount()));
    }

    /// Each used station offers the cycle time.
    void writeCapacity() {
        const Decimal longest = m_line.totalTime();
        Sum capacity;
        for (const int station : m_stations) {
            const std::string offered = named("offered", {station});
            capacity.add(one, offered);
            require(named("offers", {station}),
                    Sum()
                        .add(one, variableOf(Objective::CycleTime))
                        .add(minusOne, offered)
                        .add(longest, named("used", {station})),
                    "<=", longest);
        }
        require("sum_capacity", capacity.add(minusOne, variableOf(Objective::Imbalance)), "=");
    }

    void writeLimits() {
        const Scores limits = scoreLimits(m_study.limits, m_line.exactTimes().total);
        const auto scaleOf = [&](Objective objective) {
            return Decimal(objective == Objective::Imbalance ? m_line.exactTimes().scale : 1);
        };
        for (const Objective objective : firstObjectives(limits.size()))
            if (const Score limit = limits[objective]; limit != unlimited)
                require("limit_" + variableOf(objective),
                        Sum().add(scaleOf(objective), variableOf(objective)),
                        "<=", valueOfScore(objective, limit));
    }

    const CheckedLine& m_line;
    const Study& m_study;
    std::vector<int> m_stations;
    std::string m_text;
    std::string m_binaries;
};

} // namespace

std::string milpText(const CheckedLine& line, const Study& study) {
    throwOnErrors(validate(line.data(), study));
    constexpr Features handled = stationRestrictions | lineMetrics | Features{Feature::Rebalancing};
    if (const std::optional<std::string> feature = Problem(line, study).firstBeyond(handled))
        throw InputError("A study with " + *feature + " cannot be written as a MILP.");
    return ModelWriter(line, study).text();
}

void saveMilp(const CheckedLine& line, const Study& study, const std::filesystem::path& path) {
    const std::string text = milpText(line, study);
    ReplacementFile(path).commit(text);
}

} // namespace taktline::io
