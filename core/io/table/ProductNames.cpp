#include "core/io/table/ProductNames.h"

#include <algorithm>

namespace taktline::io {
namespace {

/// A column's heading in both readings, which are the same if its unit is not in doubt.
struct Readings {
    int column = 0;
    Heading asUnit;
    Heading asName;
    bool chosenAsProduct = false;
    /// The capital letter with which the name ends, if the column may hold a product's times.
    std::string letter;

    bool isDoubtful() const { return !asUnit.doubtfulUnit.empty(); }
    /// As a unit, the doubtful word would leave no name.
    bool isNameless() const {
        return asUnit.exact || (!asUnit.word && asUnit.text.starts_with(asUnit.doubtfulUnit));
    }
};

Readings readingsOf(const Layout& layout, int column) {
    const Heading& heading = layout.header.headings[column];
    Readings both{column, heading, heading, layout.roles[column] == Role::ProductTime};
    if (both.isDoubtful())
        both.asName = readHeadingNaming(heading.text, heading.doubtfulUnit);
    const Heading& named = both.asName;
    const Phrase name(named.qualifier.empty() ? named.text.substr(0, named.text.find_first_of("(["))
                                              : named.qualifier);
    if (named.word == Word::Time || named.word == Word::Product || named.share || both.chosenAsProduct)
        if (std::string last = name.text(std::max(0, name.size() - 1), name.size()); isCapitalLetter(last))
            both.letter = std::move(last);
    return both;
}

bool namesListedProduct(const Readings& own, std::span<const Readings> all,
                        std::span<const Product> products) {
    const Product* product = productHeaded(own.asName, products);
    const std::string& word = own.asUnit.doubtfulUnit;
    return product && (product->id.ends_with(word) || product->name.ends_with(word)) &&
           std::ranges::none_of(all, [&](const Readings& other) {
               return &other != &own && productHeaded(other.asUnit, products) == product;
           });
}

/// "Time S" and "Time M" alone are no such series: they may be one time in seconds and in minutes.
bool isInSeries(const Readings& own, std::span<const Readings> all) {
    return !own.letter.empty() && std::ranges::any_of(all, [&](const Readings& other) {
        return !other.letter.empty() && other.letter != own.letter &&
               other.asName.exact == own.asName.exact && (!other.isDoubtful() || !own.isNameless());
    });
}

/// "Time Min" beside "Time Max".
bool isMinimum(const Readings& own, std::span<const Readings> all) {
    return folded(own.asName.qualifier) == "min" && std::ranges::any_of(all, [](const Readings& other) {
               return folded(other.asName.qualifier) == "max";
           });
}

bool needsName(const Readings& own) {
    return own.isNameless() && (own.chosenAsProduct || own.asUnit.share || own.asUnit.word == Word::Product);
}

} // namespace

void tellNamesFromUnits(Layout& layout, std::span<const Product> products, const std::vector<int>& open) {
    std::vector<Readings> all;
    for (const std::vector<int>& columns : {open, layout.columns(Role::ProductTime)})
        for (const int column : columns)
            all.push_back(readingsOf(layout, column));
    for (const Readings& each : all)
        if (each.isDoubtful() && (needsName(each) || isInSeries(each, all) || isMinimum(each, all) ||
                                  namesListedProduct(each, all, products)))
            layout.header.headings[each.column] = each.asName;
}

} // namespace taktline::io
