#pragma once

#include "ui/common/Page.h"

class QLabel;
class QSplitter;
class QStackedWidget;

namespace taktline::ui {

class DesignPanel;
class Document;
class FrontPanel;
class Placeholder;
class QuestionPanel;

/// Ask a question of the line, watch its front form, and pick a design.
class BalancePage : public Page {
    Q_OBJECT

public:
    explicit BalancePage(Document& document);

    PageActions menuActions() const override { return m_actions; }

private:
    /// How many times the time limit grows when a run has settled nothing.
    static constexpr int longerFactor = 6;

    QLayout* makeResults();
    bool ranOutOfTime() const;
    void refresh();
    void takeNextStep();
    void explainEmptiness();
    void report();

    Document& m_document;
    QuestionPanel* m_question;
    DesignPanel* m_design;
    FrontPanel* m_front;
    QLabel* m_notice;
    Placeholder* m_placeholder;
    QSplitter* m_results;
    QStackedWidget* m_stack;
    QAction* m_advice;
    PageActions m_actions;
};

} // namespace taktline::ui
