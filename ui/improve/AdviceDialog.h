#pragma once

#include "core/front/Advice.h"
#include "ui/common/BackgroundJob.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QProgressBar;
class QTableView;

namespace taktline::ui {

class DesignViews;
class Document;
class GoalChooser;
class StationChart;

/// What must change for a target to be met. The list fills in while a worker thread works it out.
class AdviceDialog : public QDialog {
    Q_OBJECT

public:
    /// For the limits of the current study. True if a change was applied, and is being solved.
    static bool run(Document& document, QWidget* parent);
    /// The same for doing better than a design of that study.
    static bool run(Document& document, const Study& study, const Values& values, QWidget* parent);

private:
    AdviceDialog(Document& document, GoalChooser* goals, QWidget* parent);

    QWidget* makePreview();
    QLayout* makeFooter();
    void start();
    void showReport(std::shared_ptr<const AdviceReport> report);
    void finish(const QString& error);
    const Improvement* chosen() const;
    void preview();
    void apply();
    void save();

    Document& m_document;
    std::shared_ptr<const CheckedLine> m_line;
    /// Null where the target is the study's.
    GoalChooser* m_goals;
    std::shared_ptr<const AdviceReport> m_report;
    std::vector<Improvement> m_pieces;
    /// Until the user picks a row, the preview follows the least change.
    std::optional<std::vector<Remedy>> m_picked;
    std::shared_ptr<const Design> m_previewed;
    bool m_isFilling = false;
    QLabel* m_summary;
    QTableView* m_table;
    QLabel* m_change;
    StationChart* m_chart;
    DesignViews* m_views;
    QCheckBox* m_colour;
    QProgressBar* m_progress;
    QPushButton* m_stop;
    QPushButton* m_save;
    QPushButton* m_apply;
    BackgroundJob m_job;
};

} // namespace taktline::ui
