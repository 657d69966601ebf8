#pragma once

#include "core/prefer/GuidedChoice.h"
#include "ui/prefer/Judgement.h"

#include <QDialog>

class QHBoxLayout;
class QLabel;

namespace taktline::ui {

class Document;

/// "Which of these do you prefer?", a few cards a round, until one design is left.
class GuideDialog : public QDialog {
    Q_OBJECT

public:
    /// Makes the favourite the chosen design. The current study must have a front.
    static void run(Document& document, QWidget* parent);

private:
    GuideDialog(const Project& project, SolvedStudy answer, QWidget* parent);

    void showRound();
    QWidget* makeCard(int design);

    /// A copy, because a run may move on meanwhile.
    SolvedStudy m_answer;
    Judgement m_judgement;
    GuidedChoice m_choice;
    QLabel* m_question;
    QLabel* m_progress;
    QHBoxLayout* m_cards;
    QPushButton* m_back;
    QPushButton* m_take;
};

} // namespace taktline::ui
