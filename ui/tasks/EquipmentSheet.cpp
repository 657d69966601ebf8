#include "core/edit/EquipmentEdits.h"
#include "ui/common/Text.h"
#include "ui/document/Document.h"
#include "ui/sheet/CellText.h"
#include "ui/tasks/Sheets.h"

namespace taktline::ui {
namespace {

class EquipmentSheet : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(EquipmentSheet)

public:
    Section section() const override { return Section::Equipment; }

    std::vector<Column> columns(const Line& line) const override {
        return {{tr("Equipment"),
                 CellKind::Key,
                 18,
                 {},
                 {io::Word::Id, io::Word::Equipment},
                 tr("The id by which tasks name it.")},
                {tr("Name"),
                 CellKind::Text,
                 34,
                 {},
                 {io::Word::Name, io::Word::Description, io::Word::Equipment},
                 {}},
                {tr("Cost"),
                 CellKind::Number,
                 16,
                 qString(line.units.money),
                 {io::Word::Cost},
                 tr("The price of one unit.")},
                {tr("Movable"),
                 CellKind::Flag,
                 12,
                 {},
                 {io::Word::Movable},
                 tr("A movable unit serves a whole station. A fixed one serves one position of it.")}};
    }

    QString invitation() const override {
        return tr("Type in the last row to add equipment. A movable unit serves a whole station; a fixed one "
                  "serves one position of it.");
    }

    int size(const Line& line) const override { return static_cast<int>(line.equipment.size()); }

    QString text(const Line& line, int item, int column) const override {
        const Equipment& kind = line.equipment[item];
        switch (column) {
        case Id:
            return qString(kind.id);
        case Name:
            return qString(kind.name);
        case Cost:
            return editableText(kind.cost);
        default:
            return flagText(kind.movable);
        }
    }

    int columnOf(const Diagnostic& diagnostic) const override {
        return diagnostic.aspect == Aspect::Cost ? Cost : Id;
    }

    QStringList write(Project& project, const std::vector<RowEdit>& edits) const override {
        Line& line = project.line;
        writeIds(
            line.equipment, edits, [&](const auto& ids) { renameEquipment(line, ids); },
            [&](int count) { return nextEquipmentIds(line, count); });
        QStringList notes;
        for (const RowEdit& edit : edits) {
            Equipment& kind = line.equipment[edit.item];
            for (const auto& [column, typed] : edit.cells) {
                const CellText cell(edit.item, column, typed);
                if (column == Name)
                    kind.name = cell.plain(kind.name);
                else if (column == Cost)
                    kind.cost = cell.amount(notes);
                else if (column == Movable)
                    kind.movable = cell.flag(true);
            }
        }
        return notes;
    }

    void insert(Project& project, int before, int count) const override {
        for (const EquipmentId& id : nextEquipmentIds(project.line, count))
            project.line.equipment.insert(project.line.equipment.begin() + before++, {.id = id});
    }

    void remove(Document& document, const std::set<int>& items, QWidget*) const override {
        document.edit(tr("deletion of equipment"),
                      [&](Project& project) { removeEquipment(project.line, items); });
    }

private:
    enum Field { Id, Name, Cost, Movable };
};

} // namespace

std::unique_ptr<const Sheet> makeEquipmentSheet() {
    return std::make_unique<EquipmentSheet>();
}

} // namespace taktline::ui
