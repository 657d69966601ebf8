#include "core/io/table/Layout.h"

#include "core/io/text/Text.h"
#include "core/model/Wording.h"

#include <algorithm>
#include <set>

namespace taktline::io {

int Layout::column(Role role) const {
    const auto found = std::ranges::find(roles, role);
    return found == roles.end() ? -1 : static_cast<int>(found - roles.begin());
}

std::vector<int> Layout::columns(Role role) const {
    std::vector<int> found;
    for (int each = 0; each < std::ssize(roles); ++each)
        if (roles[each] == role)
            found.push_back(each);
    return found;
}

std::vector<int> Layout::timeColumns() const {
    std::vector<int> found = columns(Role::ProductTime);
    if (column(Role::Time) >= 0)
        found.push_back(column(Role::Time));
    for (const Role role : {Role::Reading, Role::TimePart, Role::StationTime})
        if (found.empty())
            found = columns(role);
    return found;
}

std::vector<int> Layout::linkColumns() const {
    std::vector<int> found = columns(Role::Predecessors);
    std::ranges::copy(columns(Role::Successors), std::back_inserter(found));
    return found;
}

std::string Layout::titles(std::span<const int> columns) const {
    std::vector<std::string> each(columns.size());
    std::ranges::transform(columns, each.begin(), [&](int column) { return title(column); });
    return listed(each);
}

std::string Layout::flagValue(int column) const {
    const std::string& text = header.headings[column].text;
    const bool isPlain = title(column) == '"' + text + '"' &&
                         text.find_first_of("\"$`\\") == std::string::npos &&
                         std::ranges::count(header.headings, text, &Heading::text) == 1;
    return isPlain ? title(column) : columnName(column);
}

std::string Layout::flags(Role role, std::span<const int> columns) const {
    std::string text;
    for (const int column : columns)
        text.append(text.empty() ? "--column " : " --column ")
            .append(keyOf(role))
            .append("=")
            .append(columns.size() > 2 ? columnName(column) : flagValue(column));
    return text;
}

std::string Layout::title(int column) const {
    return column < header.width() && !header.headings[column].text.empty()
               ? excerpt(header.headings[column].text)
               : columnName(column);
}

const Product* productHeaded(const Heading& heading, std::span<const Product> products) {
    // As Taktline's own workbooks spell it, which suits any id.
    const Product* longest = nullptr;
    for (const Product& product : products)
        if (const std::string own = "Time: " + product.id;
            (heading.text == own || heading.text.starts_with(own + " (")) &&
            (!longest || product.id.size() > longest->id.size()))
            longest = &product;
    if (longest)
        return longest;
    if (heading.exact && heading.qualifier.empty())
        return nullptr;
    const bool qualified = heading.word == Word::Time || heading.word == Word::Product;
    const std::string wanted =
        Phrase(qualified ? heading.qualifier : heading.text.substr(0, heading.text.find_first_of("([")))
            .key();
    const auto found = std::ranges::find_if(products, [&](const Product& product) {
        return !wanted.empty() && (qualified || !heading.exact) &&
               (Phrase(product.id).key() == wanted || Phrase(product.name).key() == wanted);
    });
    return found == products.end() ? nullptr : &*found;
}

std::optional<Category> categoryHeaded(const Heading& heading) {
    const Phrase phrase = wordsOfHeading(heading.text);
    const int first = phrase.leading(Word::Time);
    const std::optional<Category> category =
        categoryIn(phrase.text(first, phrase.size() - (first > 0 ? 0 : phrase.trailing(Word::Time))));
    return category == Category::Unset || heading.text.find('%') != std::string::npos ||
                   detailHeaded(heading.text)
               ? std::nullopt
               : category;
}

bool hasThreeKindsOfWork(std::span<const std::string> words) {
    bool hasWaste = false;
    bool hasOther = false;
    for (const std::string& word : std::set(words.begin(), words.end())) {
        const Phrase phrase(word);
        const bool isOther = phrase.contains(Word::NonValueAdding);
        if (phrase.contains(Word::Necessary))
            return false;
        hasOther = hasOther || isOther;
        hasWaste = hasWaste || (!isOther && phrase.contains(Word::Waste));
    }
    return hasWaste && hasOther;
}

std::optional<Category> categoryIn(std::string_view text) {
    const Phrase phrase(text);
    if (meansNothing(text))
        return Category::Unset;
    if (phrase.is(Word::ValueAdding))
        return Category::ValueAdding;
    if (phrase.is(Word::Necessary))
        return Category::Necessary;
    return phrase.is(Word::Waste) ? std::optional(Category::Waste) : std::nullopt;
}

bool looksLikeCode(std::string_view text) {
    const bool hasDigit = text.find_first_of("0123456789") != std::string_view::npos;
    return text.size() <= 3 || (hasDigit && text.size() <= 16 && std::ranges::count(text, ' ') <= 1 &&
                                (text.find(' ') == std::string_view::npos || text.size() <= 10));
}

} // namespace taktline::io
