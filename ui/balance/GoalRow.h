#pragma once

#include "core/model/Metric.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;

namespace taktline::ui {

class Document;
class NumberField;

/// One objective of the current study: whether to minimise it, and its limit.
class GoalRow : public QWidget {
    Q_OBJECT

public:
    GoalRow(Document& document, Objective objective);

    /// False while the limit field holds something that is not a limit.
    bool isValid() const { return m_valid; }

signals:
    void validityChanged();
    void returnPressed();

private:
    QWidget* makeCalculatorButton();
    QWidget* makeCaption();
    QString limitCaption() const;
    void showMetric(const Metrics& metrics);
    void showStudy();
    void setMinimized(bool on);
    void setExact(bool on);
    void readLimit();
    void setComplaint(const QString& text);

    Document& m_document;
    Objective m_objective;
    bool m_valid = true;
    bool m_typing = false;
    QLabel* m_heading;
    QCheckBox* m_minimize;
    NumberField* m_limit;
    QLabel* m_unit;
    QLabel* m_complaint;
    /// Only for stations: at most, or exactly.
    QComboBox* m_exactness = nullptr;
};

} // namespace taktline::ui
