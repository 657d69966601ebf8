#pragma once

#include "ui/sheet/Sheet.h"

#include <QCoreApplication>

#include <unordered_set>

namespace taktline::ui {

using IdSet = std::unordered_set<std::string>;

template <typename Item>
IdSet idsOf(const std::vector<Item>& items) {
    IdSet ids;
    for (const Item& item : items)
        ids.insert(item.id);
    return ids;
}

/// `A, B, "C, left"`: an id that holds a separator or a blank is quoted.
QString listText(const std::vector<std::string>& ids);
QString flagText(bool on);

/// One typed or pasted cell. Each reading throws `Refusal` sooner than guess.
class CellText {
    Q_DECLARE_TR_FUNCTIONS(CellText)

public:
    CellText(int item, int column, QString text) : m_item(item), m_column(column), m_text(std::move(text)) {}

    /// Without blanks around it, unless it is the `present` text.
    std::string plain(const std::string& present) const;
    /// Not negative, in the user's locale, and 0 if empty. Rounding adds to `notes`.
    Decimal amount(QStringList& notes) const;
    int whole(int least, int most) const;
    bool flag(bool ifEmpty) const;
    /// Commas, semicolons and line ends separate; so do blanks between `known` ids. Repeats are dropped.
    std::vector<std::string> list(const IdSet& known) const;

    [[noreturn]] void refuse(const QString& reason) const;

private:
    int m_item;
    int m_column;
    QString m_text;
};

/// The ids that the edits change in column 0, by item. `ids` are those of all items, empty for new ones.
/// Refuses an id that is emptied or repeated.
std::map<int, std::string> readIds(std::vector<std::string> ids, const std::vector<RowEdit>& edits);

/// Adds the items that the edits name past the end of the list.
template <typename Item>
void grow(std::vector<Item>& items, const std::vector<RowEdit>& edits) {
    for (const RowEdit& edit : edits)
        if (edit.item >= std::ssize(items))
            items.resize(edit.item + 1);
}

/// Grows the list and sets its ids from column 0. `rename` takes the changed ids of the old items, and
/// `nextIds` makes a given number of ids for new items that bring none.
template <typename Item, typename Rename, typename NextIds>
void writeIds(std::vector<Item>& items, const std::vector<RowEdit>& edits, Rename rename, NextIds nextIds) {
    const int oldSize = static_cast<int>(items.size());
    grow(items, edits);
    std::vector<std::string> present(items.size());
    std::ranges::transform(items, present.begin(), &Item::id);
    std::map<int, std::string> changed = readIds(std::move(present), edits);
    std::vector<int> nameless;
    for (int item = oldSize; item < std::ssize(items); ++item) {
        if (const auto entry = changed.extract(item))
            items[item].id = entry.mapped();
        else
            nameless.push_back(item);
    }
    // New items stand aside, or one that takes over an old id would hold on to its references.
    std::vector<Item> added(items.begin() + oldSize, items.end());
    items.resize(oldSize);
    if (!changed.empty())
        rename(changed);
    items.insert(items.end(), added.begin(), added.end());
    if (nameless.empty())
        return;
    const std::vector<std::string> fresh = nextIds(static_cast<int>(nameless.size()));
    for (std::size_t i = 0; i < nameless.size(); ++i)
        items[nameless[i]].id = fresh[i];
}

} // namespace taktline::ui
