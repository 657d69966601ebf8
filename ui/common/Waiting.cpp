#include "ui/common/Waiting.h"

#include "ui/common/Widgets.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QEventLoop>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>

#include <future>

namespace taktline::ui {
namespace {

struct WorkState {
    bool tellsProgress = true;
    std::atomic<double> done = 0;
    std::stop_source cancellation;
};

/// Without a state there is nothing to show of the work, and no way to end it.
void waitBehindNotice(QWidget* parent, const QString& notice, const std::function<void()>& work,
                      WorkState* state) {
    using namespace std::chrono_literals;
    constexpr int steps = 1000;
    std::future<void> done = std::async(std::launch::async, work);
    if (done.wait_for(80ms) != std::future_status::ready) {
        QWidget box(parent, Qt::Dialog | Qt::FramelessWindowHint);
        box.setObjectName("waitingNotice");
        box.setWindowModality(Qt::ApplicationModal);
        auto* bar = new QProgressBar;
        const bool showsProgress = state != nullptr && state->tellsProgress;
        bar->setRange(0, showsProgress ? steps : 0);
        bar->setTextVisible(false);
        bar->setMinimumWidth(280);
        auto* column = new QVBoxLayout(&box);
        column->setContentsMargins(28, 22, 28, 22);
        column->addWidget(makeLabel(notice));
        column->addWidget(bar);
        if (state) {
            auto* cancel = new QPushButton(QCoreApplication::translate("Waiting", "Cancel"));
            cancel->setObjectName("cancelWaiting");
            cancel->setShortcut(Qt::Key_Escape);
            column->addWidget(cancel, 0, Qt::AlignRight);
            QObject::connect(cancel, &QPushButton::clicked, cancel, [state, cancel] {
                state->cancellation.request_stop();
                cancel->setEnabled(false);
            });
        }
        box.show();

        QEventLoop loop;
        QTimer look;
        QObject::connect(&look, &QTimer::timeout, &loop, [&] {
            // Closing the notice must not hand the window back while the work goes on.
            box.show();
            if (showsProgress)
                bar->setValue(qRound(state->done * steps));
            if (done.wait_for(0s) == std::future_status::ready)
                loop.quit();
        });
        look.start(20ms);
        loop.exec(state ? QEventLoop::AllEvents : QEventLoop::ExcludeUserInputEvents);
    }
    done.get();
}

} // namespace

void waitFor(QWidget* parent, const QString& notice, const std::function<void()>& work) {
    waitBehindNotice(parent, notice, work, nullptr);
}

void waitOrCancel(QWidget* parent, const QString& notice,
                  const std::function<void(const std::function<void(double)>&)>& work) {
    WorkState state;
    const auto report = [&state](double done) {
        state.done = done;
        if (state.cancellation.stop_requested())
            throw Cancelled();
    };
    waitBehindNotice(
        parent, notice, [&] { work(report); }, &state);
    report(1);
}

void waitForSearch(QWidget* parent, const QString& notice, RunOptions options,
                   const std::function<void(const RunOptions&, const std::stop_token&)>& search) {
    constexpr std::chrono::duration<double> longestWait(10);
    options.timeLimit = std::min(options.timeLimit, longestWait);
    WorkState state;
    state.tellsProgress = false;
    waitBehindNotice(
        parent, notice, [&] { search(options, state.cancellation.get_token()); }, &state);
    if (state.cancellation.stop_requested())
        throw Cancelled();
}

} // namespace taktline::ui
