#pragma once

#include <QObject>

#include <functional>
#include <thread>

namespace taktline::ui {

/// Work on another thread, one piece at a time. Make it the last member of its owner, so that the thread is
/// stopped and joined before what it uses is destroyed.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    /// Has a function called on the window's thread, unless other work has been started by then.
    using Post = std::function<void(std::function<void()>)>;
    using Work = std::function<void(const std::stop_token&, const Post&)>;

    /// Stops the work that is under way, and waits for it.
    void start(Work work);
    void stop() { m_thread.request_stop(); }

signals:
    /// `error` is what the work has thrown, or empty.
    void finished(const QString& error);

private:
    int m_started = 0;
    std::jthread m_thread;
};

} // namespace taktline::ui
