#include "ui/prefer/CostsDialog.h"

#include "core/model/KeyFigures.h"
#include "ui/common/NumberField.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace taktline::ui {

void CostsDialog::run(Document& document, QWidget* parent) {
    const Units units = document.line().units;
    const QString money = qString(units.money);
    OwnCosts costs = document.project().costs;
    QDialog dialog(parent);
    dialog.setWindowTitle(tr("Own costs"));
    auto* form = new QFormLayout(&dialog);
    form->setVerticalSpacing(10);
    form->addRow(makeParagraph(tr("Each design gets a yearly cost and a cost a unit, and the cheapest is "
                                  "marked. Leave out what does not count."),
                               TextRole::Muted));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QLabel* complaint = makeParagraph({}, TextRole::Error);
    complaint->hide();

    const auto addField = [&](const char* name, const QString& label, std::optional<Decimal>& figure) {
        auto* field = new NumberField;
        field->setObjectName(name);
        field->setAccessibleName(label);
        field->setValue(figure);
        form->addRow(makeLabel(label), field);
        QObject::connect(field, &NumberField::typed, &dialog, [&, field] {
            figure = field->value();
            const QList<NumberField*> fields = dialog.findChildren<NumberField*>();
            const auto invalid = std::ranges::find(fields, false, &NumberField::isValid);
            setOrHide(complaint, invalid == fields.end()
                                     ? QString()
                                     : tr("%1: %2").arg((*invalid)->accessibleName(), (*invalid)->toolTip()));
            buttons->button(QDialogButtonBox::Ok)->setEnabled(invalid == fields.end());
        });
    };
    addField("stationCost", headingWithUnit(tr("A station, a year"), money), costs.stationPerYear);
    addField(
        "areaCost",
        headingWithUnit(tr("%1 of line, a year")
                            .arg(units.area.empty() ? tr("One unit") : withUnit("1", qString(units.area))),
                        money),
        costs.areaPerYear);
    addField("writeOff", tr("Years to write equipment off"), costs.writeOffYears);
    addField("hours", tr("Running hours a year"), costs.hoursPerYear);
    if (!secondsPerUnit(units.time))
        form->addRow(
            makeParagraph(tr("A cost a unit needs a time unit such as s or min. Set it on the Tasks page."),
                          TextRole::Warning));
    form->addRow(complaint);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() == QDialog::Accepted)
        document.edit(tr("change of own costs"), [&](Project& project) { project.costs = costs; });
}

} // namespace taktline::ui
