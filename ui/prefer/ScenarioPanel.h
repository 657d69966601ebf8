#pragma once

#include "core/model/Scenario.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QListWidgetItem;
class QMenu;

namespace taktline::ui {

class Document;
class ScenarioEditor;

/// The project's scenarios, of which the ticked ones colour the front, and the other ways to choose a design.
class ScenarioPanel : public QWidget {
    Q_OBJECT

public:
    explicit ScenarioPanel(Document& document);

    QList<QAction*> choiceActions() const { return {m_guide, m_costs}; }

private:
    QMenu* makeAddMenu();
    void add(std::vector<Scenario> scenarios);
    void removeCurrent();
    void store(const QListWidgetItem* item);
    void refresh();

    Document& m_document;
    QLabel* m_hint;
    QListWidget* m_list;
    ScenarioEditor* m_editor;
    QAction* m_remove;
    QAction* m_guide;
    QAction* m_costs;
};

} // namespace taktline::ui
