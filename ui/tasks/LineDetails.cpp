#include "ui/tasks/LineDetails.h"

#include "ui/common/Text.h"
#include "ui/common/Typing.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace taktline::ui {

template <typename Part>
QLineEdit* LineDetails::addField(const QString& name, const QString& caption, const QString& example,
                                 Part part) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setProperty("field", true);
    field->setPlaceholderText(example);
    field->setMaximumWidth(fontMetrics().averageCharWidth() * 26);
    leaveUndoToWindow(*field);
    m_form->addRow(caption, field);
    connect(field, &QLineEdit::textEdited, this, [this, name, part](const QString& text) {
        m_document.edit(
            tr("change of line details"),
            [&](Project& project) { part(project.line) = text.trimmed().toStdString(); }, name);
    });
    connect(&m_document, &Document::lineChanged, field, [this, field, part] {
        if (const QString text = qString(part(m_document.line())); text != field->text().trimmed())
            field->setText(text);
    });
    return field;
}

LineDetails::LineDetails(Document& document) : m_document(document), m_form(new QFormLayout(this)) {
    setObjectName("scrolled");
    addField(
        "lineName", tr("Name of the line"), {}, [](auto& line) -> auto& { return line.name; })
        ->setMaximumWidth(fontMetrics().averageCharWidth() * 60);
    addField(
        "timeUnit", tr("Unit of time"), tr("such as s, min or h"),
        [](auto& line) -> auto& { return line.units.time; });
    addField(
        "areaUnit", tr("Unit of floor space"), tr("such as m² or m"),
        [](auto& line) -> auto& { return line.units.area; });
    addField(
        "moneyUnit", tr("Currency"), tr("such as EUR"), [](auto& line) -> auto& { return line.units.money; });
    m_form->addRow(makeParagraph(tr("Units are labels: changing one converts no numbers."), TextRole::Muted));
}

} // namespace taktline::ui
