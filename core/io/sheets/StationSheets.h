#pragma once

#include "core/io/Export.h"
#include "core/io/sheets/Sheet.h"
#include "core/model/Evaluator.h"

namespace taktline::io {

/// The sheet of assignments, and those whose formulas add it up. Changing a task's station there changes
/// every total and chart.
class StationSheets {
public:
    StationSheets(const ExportedDesign& design, const Evaluation& evaluation);

    /// `withTotals` puts each station's totals beside its tasks, for a format without sheets.
    Sheet assignments(bool withTotals) const;
    Sheet stations() const;
    Sheet productLoads() const;
    Sheet workKinds() const;
    Chart stationChart() const;

    /// Formulas for another sheet.
    std::string longestTime() const;
    /// Empty for a metric that does not follow the assignments.
    std::string valueOf(Objective objective) const;
    std::string idleTime() const;
    std::string efficiency() const;
    std::string idleTimeAtTakt() const;
    std::string efficiencyAtTakt() const;

private:
    /// A station as a row: on a new line, one that the rules leave empty still counts, and stands idle.
    struct Row {
        StationFigures figures;
        std::span<const TaskIndex> tasks;
    };

    std::vector<Cell> taskHeadings() const;
    std::vector<Cell> taskCells(const Station& station, int order) const;
    Cell timeCell(TaskIndex task) const;
    std::string takePurchases(TaskIndex task, std::vector<UnitIndex>& toBuy) const;
    std::string timeOfStation(const std::string& row) const;
    /// Of all operators in one takt.
    std::string paidTime() const;
    std::string range(char column) const;
    std::string range(const std::string& column) const;
    std::string perUnit(const std::string& time, const std::string& row) const;
    std::vector<std::string> stationFormulas(const std::string& row) const;
    int loadCount() const { return static_cast<int>(m_line.data().loads.size()); }
    Cell taktCell() const;
    Decimal takt() const;
    Chart chartOf(const Sheet& sheet, std::string title) const;
    bool parallel() const { return isTimed(m_study.work); }
    /// Whether the stations' times include waits that the columns cannot tell from work.
    bool hidesWaiting() const { return m_hasMachineTimes && !m_hasCopies; }

    const CheckedLine& m_line;
    const Study& m_study;
    const FrontPoint& m_chosen;
    const Evaluation& m_evaluation;
    const Units& m_units;
    std::vector<Row> m_rows;
    /// In the sheet of assignments.
    int m_firstProductColumn;
    /// The sheet of stations then has the copies or the crew in column H and their work in I.
    bool m_hasCopies;
    bool m_hasMachineTimes;
    /// In that sheet, where the loads come last.
    int m_firstLoadColumn;
    bool m_showsPeople;
};

} // namespace taktline::io
