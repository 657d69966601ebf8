#pragma once

#include "core/model/Metric.h"
#include "ui/prefer/Judgement.h"

#include <QCoreApplication>

namespace taktline::ui {

/// Preferences and trade-offs in a manager's language.
class ChoiceWords {
    Q_DECLARE_TR_FUNCTIONS(ChoiceWords)

public:
    /// "1 station", "1.5 m of floor space".
    static QString quantity(Objective objective, double value, const Metrics& metrics);
    /// "18 stations and 5 m of floor space".
    static QString design(const Values& values, const Study& study, const Metrics& metrics);
    /// "One more station saves 1 m in each."
    static QString step(const Values& from, const Values& to, std::span<const Objective> objectives,
                        const Metrics& metrics);
    /// What the scenario's settings mean.
    static QString meaning(const Scenario& scenario, const Study& study, const Metrics& metrics);
    /// What it makes of this front, and whether its goals are met.
    static QString outcome(const ScenarioVerdict& verdict, const SolvedStudy& answer);
    /// Whole for a year, and with two places for a unit.
    static QString yearlyCost(double cost, const Metrics& metrics);
    static QString unitCost(double cost, const Metrics& metrics);

private:
    static QString range(Objective objective, const Range& range, const Metrics& metrics);
    static QStringList ranges(const PerObjective<std::optional<Range>>& ranges, const Metrics& metrics);
    static QString tradeOff(const Scenario& scenario, const Study& study, const Metrics& metrics);
};

} // namespace taktline::ui
