#pragma once

#include "ui/graph/GraphCommands.h"
#include "ui/graph/TidyRun.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QToolButton;

namespace taktline::ui {

class GraphActions;
class GraphView;

/// The precedence graph with its toolbar. It belongs on a card.
class GraphEditor : public QWidget {
    Q_OBJECT

public:
    explicit GraphEditor(Document& document);
    ~GraphEditor() override;

    const GraphState& state() const { return m_state; }

private:
    QLayout* makeToolbar();
    void makeSearch();
    void connectTidy();
    void findNext();
    void applyTidy(const NodePlaces& places, TidyOutcome outcome);
    void say(const QString& text, bool isRefusal = false);
    QString hint() const;
    void refresh();

    GraphState m_state;
    GraphCommands m_commands;
    TidyRun m_tidy;
    GraphView* m_view;
    GraphActions* m_actions;
    QLabel* m_status;
    QLabel* m_refusal;
    QLineEdit* m_search = nullptr;
    QToolButton* m_tidyButton = nullptr;
    QToolButton* m_redundantButton = nullptr;
    QToolButton* m_stationsButton = nullptr;
    QToolButton* m_cutsButton = nullptr;
    /// It stands in for the hint until the user does something else.
    QString m_message;
};

} // namespace taktline::ui
