#include "core/edit/LoadEdits.h"
#include "ui/common/Text.h"
#include "ui/document/Document.h"
#include "ui/sheet/CellText.h"
#include "ui/tasks/Sheets.h"

#include <QCoreApplication>

namespace taktline::ui {
namespace {

class LoadSheet : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(LoadSheet)

public:
    Section section() const override { return Section::Loads; }

    std::vector<Column> columns(const Line&) const override {
        return {{tr("Load"),
                 CellKind::Key,
                 14,
                 {},
                 {io::Word::Id},
                 tr("It heads the load's column in the task table.")},
                {tr("Unit"), CellKind::Text, 10, {}, {}, {}},
                {tr("Name"), CellKind::Text, 24, {}, {io::Word::Name, io::Word::Description}, {}}};
    }

    QString invitation() const override {
        return tr("Does something besides time add up for an operator, such as strain or lifted weight? Name "
                  "it here, and the task table gets a column for it.");
    }

    int size(const Line& line) const override { return static_cast<int>(line.loads.size()); }

    QString text(const Line& line, int item, int column) const override {
        return qString(line.loads[item].*fields[column]);
    }

    QStringList write(Project& project, const std::vector<RowEdit>& edits) const override {
        Line& line = project.line;
        writeIds(
            line.loads, edits, [&](const auto& ids) { renameLoads(line, ids); },
            [&](int count) { return nextLoadIds(line, count); });
        for (const RowEdit& edit : edits)
            for (const auto& [column, typed] : edit.cells)
                if (std::string& field = line.loads[edit.item].*fields[column]; column > 0)
                    field = CellText(edit.item, column, typed).plain(field);
        return {};
    }

    void insert(Project& project, int before, int count) const override {
        insertLoads(project, before, count);
    }

    void remove(Document& document, const std::set<int>& items, QWidget*) const override {
        document.edit(tr("deletion of loads"), [&](Project& project) { removeLoads(project, items); });
    }

private:
    static constexpr std::array fields{&Load::id, &Load::unit, &Load::name};
};

} // namespace

std::unique_ptr<const Sheet> makeLoadSheet() {
    return std::make_unique<LoadSheet>();
}

} // namespace taktline::ui
