#include "ui/common/BackgroundJob.h"

namespace taktline::ui {

void BackgroundJob::start(Work work) {
    m_thread = {};
    const Post post = [this, number = ++m_started](std::function<void()> step) {
        QMetaObject::invokeMethod(
            this,
            [this, number, step = std::move(step)] {
                if (number == m_started)
                    step();
            },
            Qt::QueuedConnection);
    };
    m_thread = std::jthread([this, post, work = std::move(work)](const std::stop_token& stop) {
        QString error;
        try {
            work(stop, post);
        } catch (const std::exception& failure) {
            error = QString::fromUtf8(failure.what());
        }
        post([this, error] { emit finished(error); });
    });
}

} // namespace taktline::ui
