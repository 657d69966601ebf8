#pragma once

#include "core/front/Simulated.h"
#include "core/model/Design.h"
#include "ui/common/BackgroundJob.h"

#include <QDialog>

class QLabel;
class QProgressBar;
class QTableView;

namespace taktline::ui {

class ChartView;
class Document;
class SimulationForm;

/// How a design runs when its times vary. It runs anew whenever an option changes.
class SimulationDialog : public QDialog {
    Q_OBJECT

public:
    /// The design is one of the document's line.
    static void run(Document& document, const QString& name, const Study& study, const Design& design,
                    QWidget* parent);

private:
    SimulationDialog(Document& document, Study study, Design design, QWidget* parent);

    QLayout* makeResults();
    void start();
    void showRun(const Simulated& run);
    void addToCurve(const Simulated& run);
    void finish(const QString& error);
    void save();

    Document& m_document;
    std::shared_ptr<const CheckedLine> m_line;
    Study m_study;
    Design m_design;
    std::optional<Simulated> m_run;
    /// By rising buffer.
    std::vector<Simulated> m_curve;
    SimulationForm* m_form;
    QLabel* m_summary;
    QLabel* m_assumptions;
    QTableView* m_stations;
    QTableView* m_buffers;
    ChartView* m_shareChart;
    ChartView* m_bufferChart;
    QProgressBar* m_progress;
    QPushButton* m_save = nullptr;
    BackgroundJob m_job;
};

} // namespace taktline::ui
