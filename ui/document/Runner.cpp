#include "ui/document/Runner.h"

#include "core/run/Solve.h"

#include <utility>

namespace taktline::ui {

Runner::Runner() {
    m_timer.setInterval(40);
    connect(&m_timer, &QTimer::timeout, this, &Runner::deliver);
}

void Runner::start(std::shared_ptr<const CheckedLine> line, Study study, const RunOptions& options) {
    abandon();
    m_worker = std::jthread([this, line = std::move(line), study = std::move(study),
                             options](const std::stop_token& stop) { work(*line, study, options, stop); });
    m_timer.start();
}

void Runner::stop() {
    m_worker.request_stop();
}

void Runner::abandon() {
    m_timer.stop();
    m_worker = {};
    m_mail = {};
}

void Runner::work(const CheckedLine& line, const Study& study, const RunOptions& options,
                  const std::stop_token& stop) {
    const auto post = [this](Result result) {
        const std::scoped_lock lock(m_mutex);
        m_mail.result = std::move(result);
    };
    RunState ending = RunState::Failed;
    QString error;
    try {
        post(solve(line, study, options, stop, post));
        ending = stop.stop_requested() ? RunState::Stopped : RunState::Finished;
    } catch (const std::bad_alloc&) {
        error = tr("The computer ran out of memory.");
    } catch (const std::exception& failure) {
        error = QString::fromUtf8(failure.what());
    }
    const std::scoped_lock lock(m_mutex);
    m_mail.ending = ending;
    m_mail.error = error;
}

void Runner::deliver() {
    Mail mail;
    {
        const std::scoped_lock lock(m_mutex);
        mail = std::exchange(m_mail, {});
    }
    if (mail.result)
        emit progressed(*mail.result);
    if (mail.ending) {
        abandon();
        emit ended(*mail.ending, mail.error);
    }
}

} // namespace taktline::ui
