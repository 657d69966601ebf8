#pragma once

#include "core/model/Metric.h"

#include <QWidget>

class QBoxLayout;
class QCheckBox;
class QLabel;
class QToolButton;

namespace taktline::ui {

class CopiesRow;
class Document;
class GoalRow;
class ProductCapRow;

/// The current study's objectives, limits and kind. It shows what the line has data for, and the rest on
/// request.
class QuestionForm : public QWidget {
    Q_OBJECT

public:
    explicit QuestionForm(Document& document);

    /// False while a limit field holds something that is not a limit.
    bool isValid() const;

signals:
    void validityChanged();
    void returnPressed();

private:
    void addGoalsFor(const Metrics& metrics);
    void showStudy();
    void setRebalance(bool on);

    Document& m_document;
    std::vector<GoalRow*> m_goals;
    QLabel* m_sentence;
    QLabel* m_ignored;
    QCheckBox* m_rebalance;
    QCheckBox* m_parallel;
    QToolButton* m_more;
    ProductCapRow* m_cap;
    CopiesRow* m_copies;
    QBoxLayout* m_goalColumn;
    /// What a study has once involved stays in view, so that a row does not vanish under the mouse.
    std::vector<bool> m_shown;
    bool m_showsCopies = false;
};

} // namespace taktline::ui
