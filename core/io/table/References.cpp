#include "core/io/table/References.h"

#include "core/io/table/Vocabulary.h"
#include "core/io/text/Text.h"

#include <algorithm>
#include <array>

namespace taktline::io {
namespace {

/// `010` and `10.0` are both `10`.
std::string looseKey(std::string_view text) {
    std::string key = folded(trimmed(text));
    if (key.ends_with(".0") && isDigits(std::string_view(key).substr(0, key.size() - 2)))
        key.resize(key.size() - 2);
    if (isDigits(key))
        key.erase(0, std::min(key.find_first_not_of('0'), key.size() - 1));
    return key;
}

void addUnlessTaken(std::unordered_map<std::string, int>& index, std::string key, int task) {
    if (const auto [entry, isNew] = index.emplace(std::move(key), task); !isNew)
        entry->second = -1;
}

/// The length of the separator that the text starts with; 0 if there is none.
std::size_t separatorAt(std::string_view text) {
    static constexpr auto wide = std::to_array<std::string_view>(
        {"\u3001", "\uFF0C", "\uFF1B", "\uFF5C", "\uFF06", "\u30FB", "\uFF64"});
    if (text.find_first_of(",;|\n") == 0)
        return 1;
    const auto found =
        std::ranges::find_if(wide, [&](std::string_view mark) { return text.starts_with(mark); });
    return found == wide.end() ? 0 : found->size();
}

/// The words of a list item, as views into it.
std::vector<std::string_view> wordsOf(std::string_view text) {
    constexpr std::string_view between = " \t&+/[](){}'";
    std::vector<std::string_view> words;
    for (std::size_t at = 0; (at = text.find_first_not_of(between, at)) != std::string_view::npos;) {
        words.push_back(text.substr(at, text.find_first_of(between, at) - at));
        at += words.back().size();
    }
    return words;
}

} // namespace

References::References(std::vector<std::string> ids, std::span<const std::string> names)
    : m_ids(std::move(ids)) {
    m_exact.reserve(m_ids.size());
    m_loose.reserve(m_ids.size());
    m_byName.reserve(names.size());
    for (int task = 0; task < size(); ++task) {
        if (!m_ids[task].empty() && m_exact.emplace(m_ids[task], task).second)
            addUnlessTaken(m_loose, looseKey(m_ids[task]), task);
        m_longest = std::max(m_longest, m_ids[task].size());
    }
    for (int task = 0; task < std::ssize(names); ++task) {
        // A number that is no id is a mistake, whatever the names are.
        if (!names[task].empty() && !isDigits(names[task]))
            addUnlessTaken(m_byName, folded(names[task]), task);
        m_longest = std::max(m_longest, names[task].size());
    }
}

void References::addAlias(std::string_view text, int task) {
    if (const auto [entry, isNew] = m_byName.emplace(looseKey(text), task); !isNew && entry->second != task)
        entry->second = -1;
    m_longest = std::max(m_longest, text.size());
}

std::optional<int> References::find(std::string_view text) const {
    if (const auto exact = m_exact.find(std::string(text)); exact != m_exact.end())
        return exact->second;
    const std::string key = looseKey(text);
    for (const auto* index : {&m_loose, &m_byName})
        if (const auto found = index->find(key); found != index->end())
            return found->second < 0 ? std::nullopt : std::optional(found->second);
    return std::nullopt;
}

/// A spreadsheet turns the list `2,10` into the number 2.1, and so the id `2.10`.
std::optional<References::List> References::decimal(const GridCell& cell, int self) const {
    const std::vector<std::string_view> halves = split(cell.text, '.');
    if (halves.size() != 2 || !isDigits(halves[0]) || !isDigits(halves[1]) ||
        (cell.kind == GridCell::Kind::Text && find(cell.text)))
        return std::nullopt;
    std::vector<std::vector<int>> single;
    std::vector<std::vector<int>> pairs;
    const std::optional<int> first = find(halves[0]);
    for (std::string zeros; zeros.size() < 6; zeros += '0') {
        if (const auto own = m_exact.find(cell.text + zeros); own != m_exact.end() && own->second != self)
            single.push_back({own->second});
        const std::optional<int> second = find(std::string(halves[1]) + zeros);
        if (first && second && second != self && second != first)
            pairs.push_back({*first, *second});
    }
    const std::vector<std::vector<int>>& readings = single.empty() ? pairs : single;
    if (readings.empty())
        return std::nullopt;
    if (readings.size() == 1)
        return List{.tasks = readings.front(), .wasDecimal = single.empty()};
    const auto spelt = [&](const std::vector<int>& tasks) {
        return id(tasks.front()) + (tasks.size() > 1 ? " and " + id(tasks.back()) : "");
    };
    return List{.refusal = "The spreadsheet has turned this cell into the number " + cell.text +
                           ", which could be " + spelt(readings[0]) + ", or " + spelt(readings[1]) +
                           ". Type it again with a semicolon between the ids, or as text."};
}

bool References::addPlannedLink(std::string_view text, List& list) const {
    const std::size_t sign = text.find_last_of("+-");
    const std::string_view lag = sign == std::string_view::npos ? "" : trimmed(text.substr(sign + 1));
    const std::size_t unit = std::min(lag.find_first_not_of("0123456789. "), lag.size());
    const auto typeEnds = [&](std::string_view link) {
        const Phrase type(link.size() > 2 ? link.substr(link.size() - 2) : "");
        return (type.is(Word::FinishToStart) || type.is(Word::Overlap) || type.is(Word::StartToFinish)) &&
               find(trimmed(link.substr(0, link.size() - 2)));
    };
    const bool hasLag = unit > 0 && !typeEnds(text) &&
                        (typeEnds(trimmed(text.substr(0, sign))) || !timeUnitOf(lag.substr(unit)).empty() ||
                         means(lag.substr(unit), Word::Days)) &&
                        !find(lag);
    const bool isBareLag = unit > 0 && unit == lag.size() && typeEnds(trimmed(text.substr(0, sign)));
    const std::string_view link = hasLag || isBareLag ? trimmed(text.substr(0, sign)) : text;
    const bool isTyped = !find(link) && typeEnds(link);
    const std::optional<int> task = find(isTyped ? trimmed(link.substr(0, link.size() - 2)) : link);
    if (!task || (!isTyped && !hasLag))
        return false;
    const Phrase type(isTyped ? link.substr(link.size() - 2) : "");
    if (type.is(Word::StartToFinish))
        list.refusal = worded("%1 is a start-to-finish link, which puts no task before another. Make it "
                              "finish-to-start, or delete it.",
                              {excerpt(text)});
    list.tasks.push_back(*task);
    list.hasLag = list.hasLag || hasLag || isBareLag;
    list.overlaps = list.overlaps || type.is(Word::Overlap);
    return true;
}

void References::addWord(std::string_view word, int self, List& list) const {
    const std::optional<int> task = find(word);
    if (task && (task != self || looseKey(word) != "0")) {
        list.tasks.push_back(*task);
        return;
    }
    if (looseKey(word) == "0" || meansNothing(word) || means(word, Word::End) || addPlannedLink(word, list))
        return;
    std::vector<int> parts;
    const std::vector<std::string_view> pieces =
        split(word, word.find('-') == std::string_view::npos ? '.' : '-');
    for (const std::string_view piece : pieces)
        if (const std::optional<int> part = find(piece))
            parts.push_back(*part);
    if (parts.size() < std::max<std::size_t>(2, pieces.size()) ||
        (parts.size() == 2 && word.find('-') == std::string_view::npos))
        list.unknown.emplace_back(word);
    else if (parts.size() == 2 && parts[1] > parts[0] + 1)
        list.refusal =
            excerpt(word) + " could mean two tasks, or all from one to the other. List each of them.";
    else
        list.tasks.insert(list.tasks.end(), parts.begin(), parts.end());
}

References::List References::list(const GridCell& cell, int self) const {
    if (cell.kind == GridCell::Kind::Error)
        return {.refusal = "The cell holds " + printable(cell.text) +
                           ". Let a spreadsheet program work it out, and save again."};
    if (cell.kind == GridCell::Kind::Date || cell.kind == GridCell::Kind::HoursAndMinutes)
        return {.refusal = "The spreadsheet has turned this list into a date or a time. Format the cell as "
                           "text, and type it again."};
    if (const std::optional<int> task = cell.dressed ? find(*cell.dressed) : std::nullopt)
        return {.tasks = {*task}};
    if (std::optional<List> read = decimal(cell, self))
        return std::move(*read);
    List list;
    if (cell.text == "\"" || cell.text == "''" || cell.text == "\u3003")
        return {.refusal = "A ditto mark could mean the task above, or the list above. Type the ids."};
    const bool isQuoted = cell.text.starts_with('"');
    const bool isOne = !isQuoted && find(cell.text);
    if (!isOne && !isQuoted && meansNothing(cell.text))
        return list;
    for (const ListItem& item : isOne ? std::vector<ListItem>{{cell.text}} : splitList(cell.text)) {
        if (item.quoted || find(item.text)) {
            addWord(item.text, item.quoted ? -1 : self, list);
            continue;
        }
        const std::string text = plainWidth(item.text);
        if (addPlannedLink(text, list))
            continue;
        const std::vector<std::string_view> words = wordsOf(text);
        const auto span = [&](std::size_t first, std::size_t last) {
            return std::string_view(words[first].begin(), words[last].end());
        };
        for (std::size_t first = 0; first < words.size(); ++first) {
            // An id may hold blanks, so the longest run of words that names a task wins.
            constexpr std::size_t mostWords = 16;
            std::size_t last = std::min(words.size() - 1, first + mostWords);
            while (last > first && (span(first, last).size() > m_longest || !find(span(first, last))))
                --last;
            const bool joins = first > 0 && last + 1 < words.size() &&
                               !m_exact.contains(std::string(words[first])) &&
                               means(span(first, last), Word::And);
            if (!joins)
                addWord(span(first, last), self, list);
            first = last;
        }
    }
    return list;
}

std::vector<int> References::read(const GridCell& cell, int self, const Findings& findings, Spot spot,
                                  const std::string& subject, const std::string& noun) const {
    constexpr std::size_t mostForHints = 2000;
    const List found = list(cell, self);
    if (!found.refusal.empty())
        findings.error(spot, found.refusal);
    if (!found.unknown.empty()) {
        const std::string& word = found.unknown.front();
        std::vector<std::string_view> known;
        if (m_ids.size() <= mostForHints && word.size() > 3 && !findings.isFull())
            known.assign(m_ids.begin(), m_ids.end());
        findings.error(spot, subject + " unknown " + noun + ' ' + excerpt(word) + ". No task has that id." +
                                 didYouMean(word, known));
    }
    if (found.hasLag)
        findings.warn(spot, worded("The lag in %1 is not read: a balance has only the order of its tasks.",
                                   {excerpt(cell.text)}));
    if (found.overlaps)
        findings.warn(
            spot,
            worded(
                "A link in %1 lets its tasks overlap. It is read as if one must end before the other starts.",
                {excerpt(cell.text)}));
    if (found.wasDecimal)
        findings.warn(spot, "The number " + cell.text + " is read as the list " + id(found.tasks[0]) + ", " +
                                id(found.tasks[1]) + '.');
    return found.tasks;
}

std::vector<ListItem> splitList(std::string_view text) {
    std::vector<ListItem> items(1);
    bool inQuotes = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        ListItem& item = items.back();
        const std::string_view rest = text.substr(at, 4);
        if (inQuotes && rest.starts_with("\"\"")) {
            item.text += text[++at];
        } else if (text[at] == '"' && (inQuotes || item.text.empty() || item.text == "[")) {
            inQuotes = !inQuotes;
            item = {inQuotes ? "" : item.text, true};
        } else if (const std::size_t length = separatorAt(rest); length > 0 && !inQuotes) {
            items.emplace_back();
            at += length - 1;
        } else if (!inQuotes && item.quoted && text[at] != ' ' && text[at] != ']') {
            items.push_back({std::string(1, text[at])});
        } else if (inQuotes || (!item.quoted && (text[at] != ' ' || !item.text.empty()))) {
            item.text += text[at];
        }
    }
    for (ListItem& item : items)
        if (!item.quoted)
            item.text = std::string(withoutBlanks(item.text));
    std::erase_if(items, [](const ListItem& item) { return item.text.empty() && !item.quoted; });
    return items;
}

std::string listText(std::span<const std::string> items) {
    std::string text;
    for (const std::string& item : items) {
        const std::vector<ListItem> pieces = splitList(item);
        const bool isPlain = pieces.size() == 1 && pieces[0].text == item &&
                             item.find('"') == std::string::npos && !meansNothing(item) &&
                             !means(item, Word::ByHand);
        text += text.empty() ? "" : "; ";
        text += isPlain ? "" : "\"";
        for (const char letter : item)
            text.append(letter == '"' ? 2 : 1, letter);
        text += isPlain ? "" : "\"";
    }
    return text;
}

} // namespace taktline::io
