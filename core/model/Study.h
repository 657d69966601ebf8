#pragma once

#include "core/model/Decimal.h"
#include "core/model/Objective.h"
#include "core/model/UnknownKey.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace taktline {

enum class Work { Sequential, Parallel, TwoSided, Crew };
enum class Shape { Straight, U };

inline constexpr std::array allKindsOfWork{Work::Sequential, Work::Parallel, Work::TwoSided, Work::Crew};

/// The name in files, flags and JSON, such as `two_sided`.
std::string_view keyOf(Work work);
std::string_view keyOf(Shape shape);
std::optional<Work> workWithKey(std::string_view key);
std::optional<Shape> shapeWithKey(std::string_view key);

/// Whether several operators share a station's tasks.
constexpr bool hasCrews(Work work) {
    return work == Work::TwoSided || work == Work::Crew;
}

/// Whether a station's tasks may overlap, and so need start times.
constexpr bool isTimed(Work work) {
    return work != Work::Sequential;
}

using Limits = PerObjective<std::optional<Decimal>>;

/// The most time that any single product may take at a station.
struct ProductCap {
    Decimal value;
    /// The value is a percentage of the takt, and not a time.
    bool ofTakt = false;

    /// `110%` or `66`.
    std::string toString() const { return value.toString() + (ofTakt ? "%" : ""); }
    bool operator==(const ProductCap&) const = default;
};

/// Reads what `ProductCap::toString` writes.
std::optional<ProductCap> parseProductCap(std::string_view text);

/// Values for a method's parameters, by name.
using Settings = std::map<std::string, Decimal, std::less<>>;

/// A question about a line. With nothing to minimise it asks whether the limits can be met at all.
struct Study {
    std::string name;
    std::vector<Objective> minimize;
    Limits limits;
    Work work = Work::Sequential;
    /// Use only the working stations of the current line.
    bool rebalance = false;
    std::string method = "auto";
    UnknownKeys unknownKeys;
    /// The parameters that do not keep their defaults.
    Settings settings;
    std::optional<ProductCap> productCap;
    /// The time in which the demand is to be met, in the line's unit. It limits nothing, but gives the
    /// output.
    std::optional<Decimal> availableTime;
    /// How many times a station may stand side by side.
    int maxCopies = 1;
    Shape shape = Shape::Straight;
    /// The most operators at a station. It counts only for `Work::Crew`.
    int crewSize = 2;
    /// Each copy of a station gets one of the people who are present, and takes that person's times.
    bool staff = false;
    /// The limit on stations is met exactly, and each of them has a task. It means nothing without that
    /// limit.
    bool exactStations = false;

    /// The most operators who work on one unit at a station.
    int largestCrew() const { return work == Work::Crew ? crewSize : work == Work::TwoSided ? 2 : 1; }
    bool minimizes(Objective objective) const;
    /// Whether the objective is minimised or limited.
    bool involves(Objective objective) const;
    /// Whether a design of this study has a value for the objective.
    bool measures(Objective objective) const;
    /// The named rows of the table of metrics, and all up to the last that it involves.
    std::size_t rowCount() const;
    /// The limit on cycle time, unless that is minimised.
    std::optional<Decimal> fixedTakt() const {
        return minimizes(Objective::CycleTime) ? std::nullopt : limits[Objective::CycleTime];
    }
    /// The number of stations that every design has, if the study gives one.
    std::optional<int> stationCount() const;
    /// The cap on each product as a time, rounded down. Nothing without a cap or the takt that it needs.
    std::optional<Decimal> productLimit() const;

    /// The study with another limit, or none, and all else as it was: what depended on that limit, such as a
    /// cap in per cent of the takt, keeps its value. A search must change limits only through this.
    Study withLimit(Objective objective, std::optional<Decimal> limit) const;

    /// The study for exactly that many stations, which it then no longer minimises.
    Study withExactly(int stations) const;

    bool operator==(const Study&) const = default;
};

/// The same question for the default method.
Study forAuto(Study study);

/// The question for a line that brings none: stations against cycle time.
Study defaultStudy();

} // namespace taktline
