#pragma once

#include <algorithm>
#include <map>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace taktline {

/// The first ids of the form P1, P2 and so on that no item has.
template <typename Item>
std::vector<std::string> unusedIds(const std::vector<Item>& items, char letter, int count) {
    std::vector<std::string> ids;
    for (int number = 1; std::ssize(ids) < count; ++number)
        if (std::string id = letter + std::to_string(number); std::ranges::count(items, id, &Item::id) == 0)
            ids.push_back(std::move(id));
    return ids;
}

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

    template <typename Value>
    void applyToKeys(std::map<std::string, Value>& byId) const {
        for (const auto& [old, value] : std::exchange(byId, {})) {
            std::string id = old;
            apply(id);
            byId[id] = value;
        }
    }

private:
    std::unordered_map<std::string, std::string> m_newIds;
};

} // namespace taktline
