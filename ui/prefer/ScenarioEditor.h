#pragma once

#include "ui/prefer/RangeRow.h"

#include <functional>

class QBoxLayout;
class QToolButton;

namespace taktline::ui {

class Document;
class ImportanceEditor;
class RegionFinder;

/// One scenario of the project: how it chooses, its bounds, and in words what that means for the front.
class ScenarioEditor : public QWidget {
    Q_OBJECT

public:
    enum Kind { TradeOff, Goals, BoundsOnly };

    explicit ScenarioEditor(Document& document);

    /// Its place in the project; negative for none.
    void showScenario(int index);
    /// Gives the scenario first settings of this kind for the current study.
    void setKind(Scenario& scenario, Kind kind) const;

private:
    void addRowsFor(const Metrics& metrics);
    void refresh();
    void explain(const Scenario& scenario);
    PerObjective<Extent> extents() const;
    void change(const QString& mergeKey, const std::function<void(Scenario&)>& how);

    Document& m_document;
    int m_index = -1;
    QComboBox* m_kind;
    ImportanceEditor* m_importance;
    QBoxLayout* m_goalColumn = nullptr;
    QBoxLayout* m_boundColumn = nullptr;
    PerObjective<RangeRow*> m_goals;
    QToolButton* m_boundsToggle;
    PerObjective<RangeRow*> m_bounds;
    QLabel* m_sentence;
    QLabel* m_complaint;
    RegionFinder* m_regionFinder;
};

} // namespace taktline::ui
