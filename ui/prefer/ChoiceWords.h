#pragma once

#include "ui/prefer/Judgement.h"

#include <QCoreApplication>

namespace taktline::ui {

/// Preferences and trade-offs in a manager's language.
class ChoiceWords {
    Q_DECLARE_TR_FUNCTIONS(ChoiceWords)

public:
    /// "1 station", "1.5 m of floor space".
    static QString quantity(Objective objective, double value, const Units& units);
    /// "18 stations, 5 m of floor space".
    static QString design(const Values& values, const Study& study, const Units& units);
    /// "One more station saves 1 m in each."
    static QString step(const Values& from, const Values& to, std::span<const Objective> objectives,
                        const Units& units);
    /// What the scenario's settings mean.
    static QString meaning(const Scenario& scenario, const Study& study, const Units& units);
    /// What it makes of this front, and whether its goals are met.
    static QString outcome(const ScenarioVerdict& verdict, const SolvedStudy& answer);
    /// Whole for a year, and with two places for a unit.
    static QString yearlyCost(double cost, const Units& units);
    static QString unitCost(double cost, const Units& units);

private:
    static QString range(Objective objective, const Range& range, const Units& units);
    static QStringList ranges(const PerObjective<std::optional<Range>>& ranges, const Units& units);
    static QString tradeOff(const Scenario& scenario, const Study& study, const Units& units);
};

} // namespace taktline::ui
