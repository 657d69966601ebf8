#pragma once

#include "core/run/Assessment.h"

#include <QObject>

#include <thread>

namespace taktline::ui {

/// Runs a comparison of methods on a worker thread. Its signals come on the window's thread.
class MethodRace : public QObject {
    Q_OBJECT

public:
    struct Standing {
        Comparison comparison;
        /// Nothing until every method has run once.
        std::optional<Assessment> assessment;
    };

    void start(std::shared_ptr<const CheckedLine> line, Study study, ComparisonPlan plan,
               Yardstick yardstick);
    /// `ended` follows, with the seeds that all have finished.
    void stop() { m_worker.request_stop(); }
    /// Ends the runs and waits for them. No signal follows.
    void abandon();
    bool isRunning() const { return m_worker.joinable(); }

signals:
    void progressed(int done, const QString& method);
    void standingChanged(const taktline::ui::MethodRace::Standing& standing);
    void ended(const QString& error);

private:
    /// Tells the current race from those that were abandoned with news still on its way.
    int m_race = 0;
    std::jthread m_worker;
};

} // namespace taktline::ui
