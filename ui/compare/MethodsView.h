#pragma once

#include "ui/compare/MethodRace.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QListWidget;
class QProgressBar;
class QPushButton;
class QSpinBox;
class QStackedWidget;

namespace taktline::ui {

class Document;
class MethodResults;
class Placeholder;

/// Runs the chosen methods on the current study over several seeds.
class MethodsView : public QWidget {
    Q_OBJECT

public:
    explicit MethodsView(Document& document);

signals:
    void exported(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeSetup();
    void listMethods();
    void updateControls();
    void start();
    void showStanding(const MethodRace::Standing& standing);
    void reassess();
    ComparisonPlan plan() const;
    Yardstick yardstick() const;

    Document& m_document;
    /// What the results are for.
    std::shared_ptr<const CheckedLine> m_line;
    Study m_study;
    QLabel* m_question;
    QListWidget* m_methods;
    QSpinBox* m_seeds;
    QSpinBox* m_seconds;
    QCheckBox* m_bounds;
    QCheckBox* m_logCycle;
    QLabel* m_status;
    QProgressBar* m_progress;
    QPushButton* m_run;
    QPushButton* m_stop;
    QPushButton* m_export;
    QLabel* m_outOfDate;
    QStackedWidget* m_stack;
    Placeholder* m_placeholder;
    MethodResults* m_results;
    MethodRace m_race;
};

} // namespace taktline::ui
