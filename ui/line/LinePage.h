#pragma once

#include "ui/common/Page.h"

class QLabel;
class QPushButton;
class QStackedWidget;

namespace taktline::ui {

class DesignCommands;
class DesignPicker;
class DesignViews;
class Document;
class FaultList;
class KeyFigureStrip;
class LineChart;
class QuantitySwitch;
class Placeholder;
class SolveAgain;
class StationCommands;
class StationTable;
class TaskCommands;
class TaskTray;
class Workbench;

/// One design to work on by hand, or the current line.
class LinePage : public Page {
    Q_OBJECT

public:
    explicit LinePage(Document& document);

    PageActions menuActions() const override { return m_actions; }

protected:
    bool event(QEvent* event) override;

private:
    QWidget* makeWorkplace();
    QWidget* makeChartCard();
    QLayout* makeToolRow();
    QWidget* makeTray();
    void connectParts();
    void collectActions();

    void refresh();
    void refreshCommands();
    void showSelectedTask();
    void explainEmptiness();
    void leaveEmptiness();
    void recover();
    void improve();
    void simulate();
    QString mismatchText() const;
    void showMenu(const QPoint& globalPosition, bool forTask, bool forStation);

    Document& m_document;
    Workbench* m_bench;
    LineChart* m_chart;
    DesignViews* m_views;
    TaskTray* m_tray;
    StationTable* m_table;
    FaultList* m_faults;
    DesignCommands* m_designCommands;
    TaskCommands* m_taskCommands;
    StationCommands* m_stationCommands;
    SolveAgain* m_solveAgain;
    DesignPicker* m_picker;
    KeyFigureStrip* m_figures;
    QuantitySwitch* m_quantity;
    QLabel* m_notice;
    QLabel* m_report;
    QLabel* m_trayHeading;
    Placeholder* m_placeholder;
    QStackedWidget* m_stack;
    QAction* m_recover = nullptr;
    QAction* m_improve = nullptr;
    QAction* m_simulate = nullptr;
    QPushButton* m_recoverButton = nullptr;
    QPushButton* m_makeCurrentButton = nullptr;
    PageActions m_actions;
};

} // namespace taktline::ui
