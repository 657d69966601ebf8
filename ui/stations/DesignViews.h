#pragma once

#include "core/model/Evaluator.h"

#include <QStackedWidget>

#include <memory>

class QButtonGroup;
class QLabel;
class QTableView;

namespace taktline::ui {

class Document;
class DiagramView;

/// A design's station chart and, where they apply, its diagrams, its crews, its staff, today's figures,
/// moves, purchases, products, kinds of work, machines and a textbook rule's steps.
class DesignViews : public QStackedWidget {
    Q_OBJECT

public:
    /// `name` starts the object names of the views and their buttons.
    DesignViews(Document& document, QWidget* stationChart, const QString& name);

    /// The buttons that choose a view, for the owner to place. Hidden while there is only one.
    QWidget* switcher() const { return m_switcher; }
    /// Puts a control of the station chart into a holder, for the owner to place, that hides with the chart.
    QWidget* holdForStations(QWidget* control) const;
    /// Under parallel work, open on the Gantt charts. A U and crews always open on their diagrams.
    void preferGantt() { m_prefersGantt = true; }
    /// For designs as their method made them.
    void offerSteps() { m_offersSteps = true; }
    void showStations();
    /// Those in which a lane is a leg or an operator.
    std::array<DiagramView*, 2> laneDiagrams() const { return {m_cell, m_crews}; }
    /// With `stationCount`, the diagrams have that many stations, and room to drag tasks to.
    void setDesign(const std::shared_ptr<const CheckedLine>& line, const Study& study, const Design& design,
                   const Evaluation& evaluation, int stationCount = 0);

private:
    enum View {
        Stations,
        Gantt,
        Cell,
        Crews,
        Combination,
        Operators,
        Staffing,
        Today,
        Moves,
        Purchases,
        Products,
        Kinds,
        Machines,
        Steps
    };

    QWidget* makeTodayView(const QString& name);
    void addView(QWidget* view, const QString& name);
    void offer(View view, bool applies, const QString& text);

    QWidget* m_switcher;
    QButtonGroup* m_buttons;
    DiagramView* m_gantt;
    DiagramView* m_cell;
    DiagramView* m_crews;
    DiagramView* m_combination;
    QTableView* m_operators;
    QTableView* m_staffing;
    QTableView* m_today;
    QLabel* m_todayNotes;
    QTableView* m_moves;
    QTableView* m_purchases;
    QTableView* m_products;
    QTableView* m_kinds;
    QTableView* m_machines;
    QTableView* m_steps;
    bool m_prefersGantt = false;
    bool m_offersSteps = false;
};

} // namespace taktline::ui
