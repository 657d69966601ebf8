#pragma once

#include "core/io/table/Vocabulary.h"
#include "core/model/Diagnostic.h"
#include "core/model/Project.h"

#include <QStringList>

#include <set>

class QWidget;

namespace taktline::ui {

class Document;

/// A `Key` names its row, so clearing leaves it alone. A `Flag` shows as a tick box.
enum class CellKind { Key, Text, Number, List, Flag };

struct Column {
    QString title;
    CellKind kind = CellKind::Text;
    /// In average characters.
    int width = 12;
    QString unit;
    /// What a pasted block may head it with besides its title, the likeliest first.
    std::vector<io::Word> words;
    QString help;
};

/// New texts for some cells of one item, by column.
struct RowEdit {
    /// A position in the list. Positions past its end follow each other without a gap, and add items.
    int item = 0;
    std::map<int, QString> cells;
};

/// Thrown for a cell that cannot be taken.
struct Refusal {
    int item = 0;
    int column = 0;
    QString reason;
};

/// One list of the line as rows and columns of text.
class Sheet {
public:
    virtual ~Sheet() = default;

    virtual Section section() const = 0;
    virtual std::vector<Column> columns(const Line& line) const = 0;
    /// Stands in the blank row at the end.
    virtual QString invitation() const = 0;
    virtual int size(const Line& line) const = 0;
    /// As it is edited and copied; `write` takes it back unchanged.
    virtual QString text(const Line& line, int item, int column) const = 0;
    /// A person's pace, which colours the cell.
    virtual std::optional<double> paceIn(const Line&, int /*item*/, int /*column*/) const {
        return std::nullopt;
    }
    /// The task whose time the cell holds, if it does.
    virtual const Task* timedIn(const Line&, int /*item*/, int /*column*/) const { return nullptr; }
    /// The column that one of the section's diagnostics is about.
    virtual int columnOf(const Diagnostic&) const { return 0; }

    /// Throws `Refusal`. Returns what the user should know about the reading.
    virtual QStringList write(Project& project, const std::vector<RowEdit>& edits) const = 0;
    virtual void insert(Project& project, int before, int count) const = 0;
    /// One step of the document, perhaps after a question.
    virtual void remove(Document& document, const std::set<int>& items, QWidget* parent) const = 0;
};

} // namespace taktline::ui
