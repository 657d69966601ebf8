#pragma once

#include <QElapsedTimer>
#include <QFrame>
#include <QTimer>

class QLabel;
class QProgressBar;
class QPushButton;

namespace taktline::ui {

class Document;
class QuestionForm;
class ScenarioPanel;
class StudyPicker;

/// The current study in plain words, its limits, the scenarios, and Solve and Stop.
class QuestionPanel : public QFrame {
    Q_OBJECT

public:
    explicit QuestionPanel(Document& document);

    QAction* solveAction() const { return m_solve; }
    QAction* stopAction() const { return m_stop; }
    QList<QAction*> studyActions() const;
    QList<QAction*> choiceActions() const;

private:
    void setUpActions();
    void showStudy();
    void showRun();
    void updateActions();

    Document& m_document;
    QAction* m_solve;
    QAction* m_stop;
    StudyPicker* m_picker;
    QuestionForm* m_form;
    ScenarioPanel* m_scenarios;
    QLabel* m_complaint;
    QPushButton* m_solveButton = nullptr;
    QPushButton* m_stopButton = nullptr;
    QProgressBar* m_progress;
    QElapsedTimer m_runClock;
    QTimer m_ticker;
};

} // namespace taktline::ui
