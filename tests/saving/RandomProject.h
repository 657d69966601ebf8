#pragma once

#include "core/model/Project.h"

#include <random>

namespace taktline::test {

/// Makes half-finished projects, and edits to them: empty and repeated ids, loops, unknown references, odd
/// text.
class RandomProject {
public:
    explicit RandomProject(unsigned seed) : m_random(seed) {}

    int below(std::size_t count) { return static_cast<int>(m_random() % count); }
    Project project();
    void edit(Project& project);

private:
    std::string text();
    Decimal amount();
    std::vector<std::string> ids();
    Task task();
    NamedDesign design();
    void addSomething(Project& project);
    void editTask(Project& project, int index);
    template <typename Item>
    void disturb(std::vector<Item>& items);

    std::mt19937 m_random;
};

} // namespace taktline::test
