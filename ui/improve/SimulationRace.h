#pragma once

#include "core/front/Simulated.h"
#include "core/model/Design.h"
#include "ui/common/BackgroundJob.h"

#include <QDialog>

class QLabel;
class QProgressBar;
class QTableView;

namespace taktline::ui {

class Document;
class SimulationForm;

/// Several designs of the document's line, each simulated with the same units.
class SimulationRace : public QDialog {
    Q_OBJECT

public:
    struct Entrant {
        QString name;
        Study study;
        Design design;
    };

    static void run(Document& document, std::vector<Entrant> entrants, QWidget* parent);

private:
    SimulationRace(Document& document, std::vector<Entrant> entrants, QWidget* parent);

    void start();
    void showRuns(std::span<const Simulated> runs);

    Document& m_document;
    std::shared_ptr<const CheckedLine> m_line;
    /// Those that can be simulated.
    std::vector<Entrant> m_entrants;
    SimulationForm* m_form;
    QTableView* m_table;
    QLabel* m_assumptions;
    QProgressBar* m_progress;
    BackgroundJob m_job;
};

} // namespace taktline::ui
