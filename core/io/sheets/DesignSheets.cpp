#include "core/io/sheets/DesignSheets.h"

#include "core/edit/StaffEdits.h"
#include "core/io/sheets/ChangeSheets.h"
#include "core/io/sheets/InstructionSheet.h"
#include "core/io/sheets/LineSheets.h"
#include "core/io/sheets/PresentedSheets.h"
#include "core/io/sheets/StationSheets.h"
#include "core/model/Changes.h"
#include "core/model/KeyFigures.h"
#include "core/model/Mix.h"
#include "core/model/Wording.h"
#include "core/present/Briefing.h"
#include "core/present/Figures.h"
#include "core/present/Lanes.h"
#include "core/present/MachineTable.h"
#include "core/present/Question.h"
#include "core/present/RuleSteps.h"
#include "core/present/StaffTables.h"

#include <algorithm>
#include <cmath>

namespace taktline::io {
namespace {

class SheetMaker {
public:
    explicit SheetMaker(const ExportedDesign& exported)
        : m_exported(exported), m_line(exported.line), m_study(exported.study), m_chosen(exported.chosen),
          m_front(exported.front), m_units(m_line.data().units),
          m_evaluation(evaluate(m_line, m_study, *m_chosen.design)), m_stations(exported, m_evaluation),
          m_showsPeople(exported.personalData == PersonalData::Included) {}

    std::vector<Sheet> all() const {
        std::vector<Sheet> sheets{summary(), m_stations.assignments(false), m_stations.stations()};
        // A design without a front was made by hand, whatever the study's method.
        if (const present::Table steps = present::ruleStepTable(m_line, m_study, *m_chosen.design, {});
            !steps.rows.empty() && !m_front.empty())
            sheets.push_back(sheetOf("Steps", steps));
        if (m_study.staff && m_showsPeople)
            sheets.push_back(
                sheetOf("Staffing", present::staffingTable(m_line, m_study, *m_chosen.design, {})));
        if (hasCrews(m_study.work))
            sheets.push_back(sheetOf(
                "Operators", present::crewTable(m_line, m_study, *m_chosen.design, m_evaluation, {})));
        if (const present::Table machines = present::machineTable(m_line, m_study, *m_chosen.design, {});
            !machines.rows.empty())
            sheets.push_back(sheetOf("Machines", machines));
        if (m_line.productCount() > 0)
            sheets.push_back(m_stations.productLoads());
        if (hasCategories(m_line.data()))
            sheets.push_back(m_stations.workKinds());
        if (m_line.currentStationCount() > 0)
            sheets.push_back(besideToday());
        if (m_study.rebalance)
            sheets.push_back(movesSheet(m_line, *m_chosen.design));
        if (hasPricedEquipment(m_line))
            sheets.push_back(purchasesSheet(m_line, m_study, m_evaluation));
        if (isTimed(m_study.work))
            sheets.push_back(ganttSheet(m_line, m_study, *m_chosen.design, m_evaluation.values.cycleTime));
        if (m_front.size() > 1)
            sheets.push_back(front());
        sheets.push_back(instructionSheet(m_exported, m_evaluation));
        Project data{.line = m_line.data()};
        if (!m_showsPeople)
            replaceStaff(data, {});
        std::ranges::move(lineSheets(data.line), std::back_inserter(sheets));
        return sheets;
    }

    Sheet flat() const { return m_stations.assignments(true); }

private:
    static void add(Sheet& sheet, std::string label, Cell value, RowStyle style = RowStyle::Plain) {
        sheet.rows.push_back({{std::move(label), std::move(value)}, style});
    }

    Sheet summary() const {
        const std::string& name = m_line.data().name;
        Sheet sheet{.name = "Summary",
                    .isTable = false,
                    .rows = {{{name.empty() ? "Line balance" : name}, RowStyle::Title}, {}},
                    .charts = {m_stations.stationChart()},
                    .wraps = true};
        add(sheet, "In brief, as exported", {}, RowStyle::Header);
        for (const present::BriefingPoint& point :
             present::briefingOf(m_line, m_study, m_chosen, m_evaluation, {}))
            add(sheet, point.topic, point.text);
        sheet.rows.emplace_back();
        addFigures(sheet);
        sheet.rows.emplace_back();
        addStudy(sheet);
        return sheet;
    }

    Sheet besideToday() const {
        Sheet sheet = sheetOf("Today", present::besideToday(m_line, m_study, m_evaluation, {}));
        sheet.isTable = false;
        sheet.rows.emplace_back();
        for (const std::string& note : present::notesOnToday(m_line, m_study, {}))
            sheet.rows.push_back({{note}});
        sheet.widths = {36, 12, 12, 12};
        return sheet;
    }

    /// Empty for a figure that does not follow the assignments.
    std::string formulaOf(const present::Figure& figure) const {
        using Kind = present::Figure::Kind;
        const std::string longest = m_stations.longestTime();
        switch (figure.kind) {
        case Kind::Metric:
            return m_stations.valueOf(figure.objective);
        case Kind::Output:
        case Kind::UnitsPerShift:
            return "INT(ROUND(" + m_study.availableTime.value_or(present::shiftIn(m_units)).toString() + '/' +
                   longest + ",9))";
        case Kind::EfficiencyAtTakt:
            return m_stations.efficiencyAtTakt();
        case Kind::IdleAtTakt:
            return m_stations.idleTimeAtTakt();
        case Kind::Efficiency:
            return m_stations.efficiency();
        case Kind::IdleTime:
            return m_stations.idleTime();
        default:
            return {};
        }
    }

    void addFigures(Sheet& sheet) const {
        using Kind = present::Figure::Kind;
        const KeyFigures figures = keyFigures(m_evaluation, m_units);
        add(sheet, "Design", {}, RowStyle::Header);
        for (const present::Figure& figure : present::figuresOf(m_line, m_study, m_evaluation, {}))
            if (figure.kind != Kind::UnitsPerHour && figure.kind != Kind::Smoothness)
                add(sheet, titled(figure.name, figure.unit), liveCell(figure.value, formulaOf(figure)));
        if (figures.unitsPerHour)
            add(sheet, "Units per hour",
                Formula{"ROUND(3600/" + Decimal::fromDouble(*secondsPerUnit(m_units.time))->toString() + '/' +
                            m_stations.longestTime() + ",2)",
                        present::roundedTo(*figures.unitsPerHour, 2)});
        if (figures.bottleneck > 0)
            add(sheet, "Bottleneck station",
                Formula{"INDEX(Stations!$A:$A,MATCH(" + m_stations.longestTime() + ",Stations!$C:$C,0))",
                        Decimal(figures.bottleneck)});
        add(sheet, "Proven",
            m_chosen.proven && m_evaluation.feasible() ? "yes: no design beats this one as exported"
                                                       : "no: a better design may exist");
        for (const Violation& violation : m_evaluation.violations)
            add(sheet, "Breaks a rule", violation.message, RowStyle::Total);
    }

    void addStudy(Sheet& sheet) const {
        std::ranges::move(sheetOf({}, present::questionTable(m_line, m_study, {})).rows,
                          std::back_inserter(sheet.rows));
        add(sheet, "Tasks", Decimal(m_line.taskCount()));
        if (m_study.staff)
            add(sheet, "Times of the stations", "fixed: they depend on who stands there");
    }

    Sheet front() const {
        const std::vector<Objective> objectives = shownObjectives();
        Sheet sheet{.name = "Front", .rows = {{{"Design"}, RowStyle::Header}}};
        for (const Objective objective : objectives)
            sheet.rows.front().cells.emplace_back(headingOf(objective));
        sheet.rows.front().cells.insert(sheet.rows.front().cells.end(), {"Proven", "Chosen"});
        std::optional<int> chosenRow;
        for (const FrontPoint& point : m_front) {
            const bool isChosen = *point.design == *m_chosen.design;
            if (isChosen)
                chosenRow = static_cast<int>(sheet.rows.size());
            std::vector<Cell> cells{Decimal(std::ssize(sheet.rows))};
            for (const Objective objective : objectives)
                cells.push_back(valueCell(point.values, objective));
            cells.insert(cells.end(), {yesOrNo(point.proven), isChosen ? "yes" : ""});
            sheet.rows.push_back({std::move(cells)});
        }
        const auto columnOf = [&](Objective objective) {
            return 1 + static_cast<int>(std::ranges::find(objectives, objective) - objectives.begin());
        };
        for (std::size_t i = 1; i < m_study.minimize.size(); ++i)
            sheet.charts.push_back({.kind = Chart::Kind::Points,
                                    .title = "The designs to choose from",
                                    .acrossTitle = headingOf(m_study.minimize[0]),
                                    .upTitle = headingOf(m_study.minimize[i]),
                                    .source = sheet.name,
                                    .rows = static_cast<int>(m_front.size()),
                                    .acrossColumn = columnOf(m_study.minimize[0]),
                                    .series = {{columnOf(m_study.minimize[i]), 0x2F78C4}},
                                    .markedRow = chosenRow});
        return sheet;
    }

    std::string headingOf(Objective objective) const { return objectiveHeading(objective, m_line.metrics()); }

    std::vector<Objective> shownObjectives() const {
        std::vector<Objective> shown;
        std::ranges::copy_if(m_line.objectives(), std::back_inserter(shown),
                             [&](Objective each) { return isWorthShowing(m_line, m_study, each); });
        return shown;
    }

    const ExportedDesign& m_exported;
    const CheckedLine& m_line;
    const Study& m_study;
    const FrontPoint& m_chosen;
    std::span<const FrontPoint> m_front;
    const Units& m_units;
    Evaluation m_evaluation;
    StationSheets m_stations;
    bool m_showsPeople;
};

} // namespace

std::string objectiveHeading(Objective objective, const Units& units) {
    return objectiveHeading(objective, Metrics(units));
}

std::string objectiveHeading(Objective objective, const Metrics& metrics) {
    return titled(present::Language().name(metrics[objective]), metrics.unit(objective));
}

Cell valueCell(const Values& values, Objective objective) {
    return sheetCell(present::valueOf(values, objective));
}

std::vector<Sheet> designSheets(const ExportedDesign& design) {
    return SheetMaker(design).all();
}

Sheet flatDesignSheet(const ExportedDesign& design) {
    return SheetMaker(design).flat();
}

} // namespace taktline::io
