#include "app/cli/Interrupt.h"

#include <atomic>
#include <condition_variable>
#include <csignal>
#include <mutex>

namespace taktline::cli {
namespace {

std::atomic<bool> interrupted = false;

void onInterrupt(int) {
    interrupted = true;
}

void watch(const std::stop_token& finished, std::stop_source& run) {
    std::mutex mutex;
    std::condition_variable_any wakeUp;
    std::unique_lock lock(mutex);
    while (!finished.stop_requested() && !interrupted)
        wakeUp.wait_for(lock, finished, std::chrono::milliseconds(20), [] { return interrupted.load(); });
    run.request_stop();
}

} // namespace

Interrupt::Interrupt() : m_watcher(watch, std::ref(m_source)) {
    std::signal(SIGINT, onInterrupt);
}

Interrupt::~Interrupt() {
    std::signal(SIGINT, SIG_DFL);
}

} // namespace taktline::cli
