#pragma once

#include "core/model/Evaluator.h"

#include <QStackedWidget>

#include <memory>

class QButtonGroup;
class QLabel;
class QTableView;

namespace taktline::ui {

class Document;
class GanttChart;

/// A design's station chart and, where they apply, its Gantt charts, today's figures, moves, purchases,
/// products, kinds of work and machines.
class DesignViews : public QStackedWidget {
    Q_OBJECT

public:
    /// `name` starts the object names of the views and their buttons.
    DesignViews(Document& document, QWidget* stationChart, const QString& name);

    /// The buttons that choose a view, for the owner to place. Hidden while there is only one.
    QWidget* switcher() const { return m_switcher; }
    /// Under parallel work, open on the Gantt charts.
    void preferGantt() { m_prefersGantt = true; }
    void setDesign(const std::shared_ptr<const CheckedLine>& line, const Study& study, const Design& design,
                   const Evaluation& evaluation);

private:
    enum View { Stations, Gantt, Today, Moves, Purchases, Products, Kinds, Machines };

    QWidget* makeTodayView(const QString& name);
    void addView(QWidget* view, const QString& name);
    void offer(View view, bool applies, const QString& text);

    QWidget* m_switcher;
    QButtonGroup* m_buttons;
    GanttChart* m_gantt;
    QTableView* m_today;
    QLabel* m_todayNotes;
    QTableView* m_moves;
    QTableView* m_purchases;
    QTableView* m_products;
    QTableView* m_kinds;
    QTableView* m_machines;
    bool m_prefersGantt = false;
};

} // namespace taktline::ui
