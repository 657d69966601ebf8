#include "core/engine/Budget.h"

namespace taktline::engine {

RunClock::RunClock(const RunOptions& options, std::stop_token stop)
    : m_timeLimit(options.timeLimit.count()), m_workLimit(options.workLimit), m_stop(std::move(stop)) {}

double RunClock::seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
}

bool RunClock::isPast(double share) const {
    return m_aborted || m_stop.stop_requested() || seconds() >= share * m_timeLimit ||
           (m_workLimit && static_cast<double>(work()) >= share * static_cast<double>(*m_workLimit));
}

void Budget::look() {
    m_clock.addWork(m_spent - m_reported);
    m_reported = m_spent;
    m_over = m_over || m_clock.isPast(m_share) || (m_needless != nullptr && m_needless->load());
}

} // namespace taktline::engine
