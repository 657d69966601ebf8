#pragma once

#include "core/io/table/Findings.h"

#include <optional>
#include <unordered_map>

namespace taktline::io {

/// Finds the tasks that a cell names. Tasks are known by their place in the list of ids.
class References {
public:
    /// `names` may be empty. A name stands for its task where no id matches.
    explicit References(std::vector<std::string> ids, std::span<const std::string> names = {});

    /// Another text that stands for the task, unless it is an id.
    void addAlias(std::string_view text, int task);

    const std::string& id(int task) const { return m_ids[task]; }
    int size() const { return static_cast<int>(m_ids.size()); }
    /// By its id as typed; or else, if that leaves just one, in any letter case or with other zeros around
    /// it.
    std::optional<int> find(std::string_view text) const;

    struct List {
        std::vector<int> tasks;
        /// What names no task.
        std::vector<std::string> unknown;
        /// Why the cell cannot be read without guessing.
        std::string refusal;
        /// The cell is a list that a spreadsheet has turned into a decimal.
        bool wasDecimal = false;
        /// A project planner's link has a lag, or lets its tasks overlap.
        bool hasLag = false;
        bool overlaps = false;

        bool isWhole() const { return unknown.empty() && refusal.empty(); }
    };
    /// `self` is the task of the cell's own row, or -1.
    List list(const GridCell& cell, int self) const;
    /// The same with the faults reported. `subject` starts a sentence, such as "Task 7 has the", and `noun`
    /// ends it.
    std::vector<int> read(const GridCell& cell, int self, const Findings& findings, Spot spot,
                          const std::string& subject, const std::string& noun) const;

private:
    std::optional<List> decimal(const GridCell& cell, int self) const;
    /// Such as `4FS+2 mins`. False if the text is none.
    bool addPlannedLink(std::string_view text, List& list) const;
    void addWord(std::string_view word, int self, List& list) const;

    std::vector<std::string> m_ids;
    std::unordered_map<std::string, int> m_exact;
    /// -1 where several tasks match.
    std::unordered_map<std::string, int> m_loose;
    std::unordered_map<std::string, int> m_byName;
    std::size_t m_longest = 0;
};

struct ListItem {
    std::string text;
    bool quoted = false;
};

/// The items between commas, semicolons, bars and line ends. Quotes keep those within an item.
std::vector<ListItem> splitList(std::string_view text);

/// The reverse: an item is quoted wherever a reader could take it for something else.
std::string listText(std::span<const std::string> items);

} // namespace taktline::io
