#include "core/engine/sat/VariableOrder.h"

namespace taktline::engine::sat {

void VariableOrder::put(int variable, int place) {
    m_heap[place] = variable;
    m_place[variable] = place;
}

void VariableOrder::raise(int variable, int place) {
    for (; place > 0 && m_activity[m_heap[(place - 1) / 2]] < m_activity[variable]; place = (place - 1) / 2)
        put(m_heap[(place - 1) / 2], place);
    put(variable, place);
}

void VariableOrder::insert(int variable) {
    m_heap.push_back(variable);
    raise(variable, static_cast<int>(m_heap.size()) - 1);
}

int VariableOrder::pop() {
    const int top = m_heap.front();
    const int last = m_heap.back();
    m_heap.pop_back();
    m_place[top] = absent;
    if (m_heap.empty())
        return top;
    const auto size = static_cast<int>(m_heap.size());
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
        if (child + 1 < size && m_activity[m_heap[child + 1]] > m_activity[m_heap[child]])
            ++child;
        if (m_activity[m_heap[child]] <= m_activity[last])
            break;
        put(m_heap[child], place);
        place = child;
    }
    put(last, place);
    return top;
}

void VariableOrder::bump(int variable) {
    constexpr double largest = 1e100;
    if ((m_activity[variable] += m_increment) > largest) {
        for (double& activity : m_activity)
            activity /= largest;
        m_increment /= largest;
    }
    if (m_place[variable] != absent)
        raise(variable, m_place[variable]);
}

} // namespace taktline::engine::sat
