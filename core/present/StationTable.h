#pragma once

#include "core/model/Evaluator.h"
#include "core/present/Language.h"

namespace taktline::present {

enum class StationColumn {
    Number,
    /// In the current line, when rebalancing.
    Name,
    TaskCount,
    /// For each unit: with copies, one copy's work divided by them.
    Time,
    /// Two columns, the copies and the work of each, if `showsCopies`; or the crew and its work.
    Copies,
    Area,
    /// These two are against the longest station.
    Idle,
    Load,
    /// The study's, or else the cycle time.
    Takt,
    /// A column for each load, and for each other metric with a demand that the study involves.
    Demands,
    /// A column for each product.
    Products,
    ToBuy,
    Tasks,
    /// With their start times where tasks may overlap.
    TimedTasks
};

/// Whether a station's time for a unit may differ from its work, through copies, staff or machine time.
bool showsCopies(const CheckedLine& line, const Study& study, const Evaluation& evaluation);

/// The one description of a design's stations. Each output picks its columns and its rows.
class StationTable {
public:
    StationTable(const CheckedLine& line, const Study& study, const Design& design,
                 const Evaluation& evaluation, const Language& language);

    /// A row for each of these stations. One that the design leaves out stands idle.
    Table of(std::span<const StationColumn> columns, std::span<const int> stations) const;

private:
    struct Entry {
        Column column;
        Value value;
    };

    std::vector<Entry> entriesOf(StationColumn column, const Station& station,
                                 const StationFigures& figures) const;
    std::string tasksText(const Station& station, bool timed) const;
    std::string purchasesText(const StationFigures& figures) const;

    const CheckedLine& m_line;
    const Study& m_study;
    const Design& m_design;
    const Evaluation& m_evaluation;
    const Language& m_language;
};

} // namespace taktline::present
