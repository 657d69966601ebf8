#pragma once

#include "core/edit/GraphLayout.h"

#include <QTimer>

#include <chrono>

class QProcess;

namespace taktline::ui {

enum class TidyOutcome { ByGraphviz, GraphvizMissing, GraphvizFailed, TimedOut };

/// Lets Graphviz's `dot` place the nodes, in a child process. It is given numbers, never the user's text.
class TidyRun : public QObject {
    Q_OBJECT

public:
    explicit TidyRun(std::chrono::milliseconds patience = std::chrono::seconds(20));
    ~TidyRun() override;

    void start(Links predecessors);
    /// Ends the run without a result.
    void stop();
    bool isRunning() const { return m_process != nullptr; }
    /// Those of the latest run.
    const Links& predecessors() const { return m_predecessors; }

signals:
    void runningChanged();
    /// Where Graphviz gave no places, these are columns by depth.
    void finished(const taktline::NodePlaces& places, taktline::ui::TidyOutcome outcome);

private:
    void read();
    void fallBack(TidyOutcome outcome);

    Links m_predecessors;
    QProcess* m_process = nullptr;
    QTimer m_deadline;
};

} // namespace taktline::ui
