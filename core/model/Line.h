#pragma once

#include "core/model/Category.h"
#include "core/model/Decimal.h"
#include "core/model/Side.h"
#include "core/model/UnknownKey.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace taktline {

using TaskId = std::string;
using EquipmentId = std::string;
using ProductId = std::string;
using LoadId = std::string;
using PersonId = std::string;
using SkillId = std::string;

struct Task {
    TaskId id;
    std::string name;
    /// With `times`, their demand-weighted mean to four places; see `applyMix` and `ExactTimes`.
    Decimal time;
    Decimal area;
    std::vector<TaskId> after;
    /// Where on the product the work is done. Tasks without a position share one.
    std::string position;
    std::vector<EquipmentId> equipment;
    UnknownKeys unknownKeys;
    /// A product without an entry skips the task. If there is none at all, every product takes `time`.
    std::map<ProductId, Decimal> times;
    Category category = Category::Unset;
    /// A load without an entry is 0.
    std::map<LoadId, Decimal> loads;
    /// Runs unattended after `time`. It is no work, but the machine must be free again for the next unit.
    Decimal machineTime;
    /// The part of `time` that is spent walking.
    Decimal walk;
    Side side = Side::Either;
    /// The operators of a crew that it occupies for its whole time.
    int people = 1;
    /// What a person must have learnt to do it; empty if anybody can.
    SkillId skill;
    /// The standard deviation of `time`. Only a simulation heeds it.
    std::optional<Decimal> deviation;
    /// Where the work is of several kinds, how `time` divides. They count in place of `category`.
    Decimal valueAddingTime;
    Decimal necessaryTime;
    Decimal wasteTime;
    std::string notes;
    /// What the user's own columns say, by their headings: part numbers, tools. No entry is empty.
    std::map<std::string, std::string> details;

    bool operator==(const Task&) const = default;
};

/// A variant that the line builds.
struct Product {
    ProductId id;
    std::string name;
    /// Of the demand, in any measure: only the ratios count.
    Decimal share;
    UnknownKeys unknownKeys;

    bool operator==(const Product&) const = default;
};

/// Something of the user's own that adds up over a station's tasks, such as an ergonomic score.
struct Load {
    LoadId id;
    std::string name;
    std::string unit;
    UnknownKeys unknownKeys;

    bool operator==(const Load&) const = default;
};

/// Somebody who can work on the line. A *pace* is a factor: 1.25 does a task of 10 in 8, and 0 cannot do it.
struct Person {
    PersonId id;
    std::string name;
    /// The pace at tasks that need no skill.
    Decimal efficiency{1};
    /// The pace at the tasks that need each skill.
    std::map<SkillId, Decimal> skills;
    /// These hold whatever the pace.
    std::map<TaskId, Decimal> times;
    /// These are forbidden whatever else is said.
    std::vector<TaskId> cannot;
    bool absent = false;
    UnknownKeys unknownKeys;

    bool operator==(const Person&) const = default;
};

struct Equipment {
    EquipmentId id;
    std::string name;
    Decimal cost;
    /// A movable unit serves a whole station; a fixed one serves one position of it.
    bool movable = true;
    UnknownKeys unknownKeys;

    bool operator==(const Equipment&) const = default;
};

/// The first and last station, counted from 1, that may take a task.
struct StationRule {
    TaskId task;
    int first = 1;
    int last = 1;

    bool operator==(const StationRule&) const = default;
};

/// The only stations, counted from 1, that may take a task.
struct OnlyAtRule {
    TaskId task;
    std::vector<int> stations;

    bool operator==(const OnlyAtRule&) const = default;
};

using TaskGroup = std::vector<TaskId>;

struct Rules {
    std::vector<TaskGroup> apart;
    std::vector<TaskGroup> together;
    std::vector<StationRule> stations;
    std::vector<OnlyAtRule> onlyAt;

    bool operator==(const Rules&) const = default;
};

struct InstalledUnit {
    EquipmentId id;
    std::string position;
    UnknownKeys unknownKeys;

    bool operator==(const InstalledUnit&) const = default;
};

/// A station of the line as it runs today.
struct CurrentStation {
    std::string name;
    std::vector<TaskId> tasks;
    /// Without a list, the station has what its tasks need.
    std::optional<std::vector<InstalledUnit>> equipment;
    bool down = false;
    UnknownKeys unknownKeys;
    /// How many times it stands. Each copy has the installed units.
    int copies = 1;
    /// In a U, those of its tasks that are on the return leg.
    std::vector<TaskId> returnLeg;
    /// The tasks of each operator, if there are several. On a two-sided line, left and right.
    std::vector<std::vector<TaskId>> crew;
    /// Who stands there: at most one person for each copy.
    std::vector<PersonId> staff;

    bool operator==(const CurrentStation&) const = default;
};

/// Labels for display; nothing is converted. Empty where the file names none.
struct Units {
    std::string time;
    std::string area;
    std::string money;

    bool operator==(const Units&) const = default;
};

/// The plant's data as typed, perhaps half finished. `CheckedLine` is the form that can be solved.
struct Line {
    std::string name;
    Units units;
    std::vector<Task> tasks;
    std::vector<Equipment> equipment;
    Rules rules;
    std::vector<CurrentStation> currentLine;
    std::vector<Product> products;
    std::vector<Load> loads;
    std::vector<Person> staff;
    /// The order in which the tasks' details are shown; see `detailHeadingsOf`.
    std::vector<std::string> detailOrder;

    bool operator==(const Line&) const = default;
};

} // namespace taktline
