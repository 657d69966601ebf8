#include "core/edit/ProductEdits.h"
#include "ui/common/Text.h"
#include "ui/document/Document.h"
#include "ui/sheet/CellText.h"
#include "ui/tasks/Sheets.h"

#include <QCoreApplication>

namespace taktline::ui {
namespace {

class ProductSheet : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(ProductSheet)

public:
    Section section() const override { return Section::Products; }

    std::vector<Column> columns(const Line&) const override {
        return {{tr("Product"),
                 CellKind::Key,
                 12,
                 {},
                 {io::Word::Id, io::Word::Product},
                 tr("It heads the product's times in the task table.")},
                {tr("Share"),
                 CellKind::Number,
                 9,
                 {},
                 {io::Word::Share},
                 tr("Of the demand, in per cent or in units. Only the ratios count.")},
                {tr("Name"), CellKind::Text, 18, {}, {io::Word::Name, io::Word::Description}, {}}};
    }

    QString invitation() const override {
        return tr(
            "Does the line build several variants? List them here with their share of the demand. The task "
            "table then gets a time for each.");
    }

    int size(const Line& line) const override { return static_cast<int>(line.products.size()); }

    QString text(const Line& line, int item, int column) const override {
        const Product& product = line.products[item];
        return column == Share ? editableText(product.share)
                               : qString(column == Id ? product.id : product.name);
    }

    int columnOf(const Diagnostic& diagnostic) const override {
        return diagnostic.aspect == Aspect::Share ? Share : Id;
    }

    QStringList write(Project& project, const std::vector<RowEdit>& edits) const override {
        Line& line = project.line;
        writeIds(
            line.products, edits, [&](const auto& ids) { renameProducts(line, ids); },
            [&](int count) { return nextProductIds(line, count); });
        QStringList notes;
        for (const RowEdit& edit : edits) {
            Product& product = line.products[edit.item];
            for (const auto& [column, typed] : edit.cells) {
                if (column == Name)
                    product.name = CellText(edit.item, column, typed).plain(product.name);
                else if (column == Share)
                    product.share = CellText(edit.item, column, QString(typed).remove(u'%')).amount(notes);
            }
        }
        return notes;
    }

    void insert(Project& project, int before, int count) const override {
        for (const ProductId& id : nextProductIds(project.line, count))
            project.line.products.insert(project.line.products.begin() + before++, {.id = id});
    }

    void remove(Document& document, const std::set<int>& items, QWidget*) const override {
        document.edit(tr("deletion of products"), [&](Project& project) { removeProducts(project, items); });
    }

private:
    enum Field { Id, Share, Name };
};

} // namespace

std::unique_ptr<const Sheet> makeProductSheet() {
    return std::make_unique<ProductSheet>();
}

} // namespace taktline::ui
