#include "core/engine/copies/CopyLoads.h"

namespace taktline::engine {
namespace {

ResourceCaps capsOfOneCopy(const CopyQuestion& question) {
    ResourceCaps caps = question.sideCapsOf(1);
    caps.push_back({&question.graph.time, question.workOf(1)});
    return caps;
}

} // namespace

CopyLoads::CopyLoads(const CopyQuestion& question, Direction direction, Random& random, Budget& budget)
    : m_question(question), m_graph(question.graph), m_budget(budget),
      m_priorities(sharesOfOperator(capsOfOneCopy(question), random),
                   m_graph.isU ? m_graph.time.of : m_graph.flow(direction).workBehind, random),
      m_draft(question.instance, question.constraints, direction, m_priorities.order()), m_left(question) {
    for (int copies = 0; copies <= question.constraints.copies.most; ++copies)
        m_tallies.emplace_back(question.sideCapsOf(copies));
}

void CopyLoads::open(BitView remaining, const Usage& before) {
    m_budget.spend(20 + 2 * m_graph.size());
    m_draft.open(remaining, before);
    m_left.become(remaining);
}

bool CopyLoads::list(const Sink& sink, std::int64_t& stepsLeft, bool /*wantsAll*/) {
    m_sink = &sink;
    const int most = m_question.constraints.copies.most;
    const std::int64_t fewestSteps = 8 * std::int64_t{most};
    // A product or a machine may call for more copies than the work does.
    const bool workDecides = m_graph.products.empty() && m_graph.machineCycles.empty();
    bool isComplete = true;
    for (m_copies = 1; m_copies <= most; ++m_copies) {
        m_leastWork = m_copies > 1 && workDecides ? m_question.workOf(m_copies - 1) : -1;
        const std::int64_t steps = m_stepsLeft = std::max(stepsLeft / (most + 1 - m_copies), fewestSteps);
        m_hasOffered = false;
        m_draft.setOperators(m_copies, m_copies);
        if (m_draft.usage().keeps(m_question.constraints))
            visit(0);
        isComplete = isComplete && m_stepsLeft > 0 && !m_budget.isOver();
        stepsLeft -= steps - m_stepsLeft;
    }
    return isComplete;
}

bool CopyLoads::fits(Block block) const {
    return m_work + m_graph.time.of[block] <= m_question.workOf(m_copies) &&
           m_tallies[m_copies].admits(block) &&
           m_question.constraints.copies.keepUp(m_graph, block, m_copies) && m_draft.admits(block);
}

void CopyLoads::visit(std::size_t first) {
    // Once the steps are used up, the load under way is still filled, so that there is one.
    const std::vector<Block>& ready = m_draft.ready();
    bool isMaximal = true;
    for (std::size_t place = first; place < ready.size(); ++place) {
        const Block block = ready[place];
        if (fits(block)) {
            isMaximal = isMaximal && !m_draft.isFree(block);
            m_draft.take(block);
            count(block, 1);
            if (m_draft.usage().keeps(m_question.constraints) &&
                m_work + m_draft.workAwaited() <= m_question.workOf(m_copies))
                visit(place + 1);
            count(block, -1);
            m_draft.dropLast();
            if (--m_stepsLeft <= 0 || m_budget.isOver()) {
                if (!m_hasOffered && !m_graph.togetherMembers.empty())
                    offer();
                return;
            }
        }
        if (m_draft.awaits(block))
            return;
    }
    m_budget.spend(10 + ready.size() / 2);
    if (isMaximal &&
        std::none_of(ready.begin(), ready.begin() + static_cast<std::ptrdiff_t>(first), [&](Block block) {
            return !m_draft.has(block) && fits(block) && m_draft.isFree(block);
        }))
        offer();
}

void CopyLoads::offer() {
    if (m_draft.load().empty() || m_work <= m_leastWork || !m_draft.isWhole() ||
        !m_left.fitsAfter(m_draft.usage()))
        return;
    double merit = 0;
    for (const Block block : m_draft.load())
        merit += m_priorities.merits[block];
    m_hasOffered = true;
    (*m_sink)({m_draft.load(), m_draft.usage(), merit, m_left.isEmpty()});
}

void CopyLoads::count(Block block, int sign) {
    m_work += sign * m_graph.time.of[block];
    m_left.count(block, -sign);
    m_tallies[m_copies].count(block, sign);
}

} // namespace taktline::engine
