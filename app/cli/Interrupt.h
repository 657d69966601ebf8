#pragma once

#include <stop_token>
#include <thread>

namespace taktline::cli {

/// While it lives, Ctrl-C requests a stop instead of ending the program.
class Interrupt {
public:
    Interrupt();
    ~Interrupt();

    std::stop_token token() const { return m_source.get_token(); }

private:
    std::stop_source m_source;
    /// A signal handler may only set a flag, so a thread passes it on.
    std::jthread m_watcher;
};

} // namespace taktline::cli
