#pragma once

#include "core/model/Line.h"
#include "core/model/Precedence.h"
#include "ui/common/Typing.h"

#include <QFrame>

class QLabel;
class QLineEdit;

namespace taktline::ui {

class GraphCommands;
class GraphState;

/// The fields for a task's name, time and floor space, laid over its node. Enter or leaving them keeps what
/// was typed, and Escape drops it.
class NodeEditor : public QFrame, public TypingHolder {
    Q_OBJECT

public:
    NodeEditor(GraphState& state, GraphCommands& commands, QWidget* parent);

    void open(TaskIndex task, bool isNew);
    /// Nothing while closed.
    std::optional<TaskIndex> task() const { return m_task; }
    /// Moves over the node, as far as the parent has room.
    void cover(const QRectF& node);
    void commit() override;

protected:
    bool event(QEvent* event) override;

private:
    void enter();
    void dismiss();
    QString complaintAbout(const QLineEdit* field) const;

    GraphState& m_state;
    GraphCommands& m_commands;
    QLineEdit* m_name;
    QLineEdit* m_time;
    QLineEdit* m_area;
    QLabel* m_timeLabel;
    QLabel* m_areaLabel;
    std::optional<TaskIndex> m_task;
    bool m_isNew = false;
};

} // namespace taktline::ui
