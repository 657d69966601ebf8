#pragma once

#include "core/front/RunOptions.h"
#include "ui/document/SolvedStudy.h"

#include <QObject>
#include <QTimer>

#include <mutex>
#include <thread>

namespace taktline::ui {

/// Solves one study at a time on a worker thread. Its signals come on the window's thread.
class Runner : public QObject {
    Q_OBJECT

public:
    Runner();

    /// Abandons the run before it, if any.
    void start(std::shared_ptr<const CheckedLine> line, Study study, const RunOptions& options);
    /// Asks the run to end; `progressed` and `ended` follow with what it found.
    void stop();
    /// Ends the run and waits for it. No signal follows.
    void abandon();

signals:
    /// The newest result, at most every 40 ms.
    void progressed(const taktline::Result& result);
    void ended(taktline::ui::RunState state, const QString& error);

private:
    /// What the worker has left for the window.
    struct Mail {
        std::optional<Result> result;
        std::optional<RunState> ending;
        QString error;
    };

    void work(const CheckedLine& line, const Study& study, const RunOptions& options,
              const std::stop_token& stop);
    void deliver();

    QTimer m_timer;
    std::mutex m_mutex;
    Mail m_mail;
    /// Last, so that it is stopped and joined before what it uses is destroyed.
    std::jthread m_worker;
};

} // namespace taktline::ui
