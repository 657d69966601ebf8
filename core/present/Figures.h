#pragma once

#include "core/model/Evaluator.h"
#include "core/present/Language.h"

namespace taktline::present {

/// A number that an engineer reads off a design.
struct Figure {
    enum class Kind {
        Metric,
        UnitsPerHour,
        Output,
        UnitsPerShift,
        EfficiencyAtTakt,
        IdleAtTakt,
        Efficiency,
        IdleTime,
        Smoothness,
        Walking,
        PeopleAtOnce,
        EfficiencyOfPeople
    };

    Kind kind = Kind::Metric;
    std::string name;
    /// Empty where the design or the study does not give it.
    Value value;
    std::string unit;
    /// A sentence. Empty for a metric.
    std::string meaning;
    /// For a metric.
    Objective objective = Objective::Stations;
    /// The same for the current line as it stands. Empty without one.
    Value today;
};

/// The current line as it stands; see `todaysStudy`.
Evaluation evaluateToday(const CheckedLine& line, const Study& study);

/// Eight hours, in a known unit of time.
Decimal shiftIn(const Units& units);

Value valueOf(const Values& values, Objective objective);

/// The metrics worth showing, then the output, and efficiency and idle time against the takt, if the study
/// fixes one, and against the longest station.
std::vector<Figure> figuresOf(const CheckedLine& line, const Study& study, const Evaluation& evaluation,
                              const Language& language);

/// Each figure today and in the design, and the change. It has no rows without a current line.
Table besideToday(const CheckedLine& line, const Study& study, const Evaluation& evaluation,
                  const Language& language);

/// What a reader must know about today's figures, a sentence each: stations that are down or over the takt,
/// and tasks that are new.
std::vector<std::string> notesOnToday(const CheckedLine& line, const Study& study, const Language& language);

} // namespace taktline::present
