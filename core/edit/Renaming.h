#pragma once

#include <map>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace taktline {

/// Gives items of a list new ids, and remembers which references must follow.
class Renaming {
public:
    /// `ids` is by position in the list. An old id that an untouched item shares keeps its references.
    template <typename Item>
    Renaming(std::vector<Item>& items, const std::map<int, std::string>& ids) {
        for (const auto& [index, id] : ids)
            m_newIds.emplace(std::exchange(items[index].id, id), id);
        for (int index = 0; index < std::ssize(items); ++index)
            if (!ids.contains(index))
                m_newIds.erase(items[index].id);
    }

    /// By old id.
    const std::unordered_map<std::string, std::string>& newIds() const { return m_newIds; }

    void apply(std::string& reference) const {
        if (const auto found = m_newIds.find(reference); found != m_newIds.end())
            reference = found->second;
    }

private:
    std::unordered_map<std::string, std::string> m_newIds;
};

} // namespace taktline
