#include "ui/balance/MethodOptions.h"

#include "core/run/Comparison.h"
#include "ui/common/NumberField.h"
#include "ui/common/Text.h"
#include "ui/common/Typing.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

namespace taktline::ui {

MethodOptions::MethodOptions(Document& document)
    : m_document(document), m_rows(new QFormLayout(this)), m_methods(new QComboBox),
      m_summary(makeParagraph({}, TextRole::Muted)) {
    m_methods->setObjectName("method");
    m_methods->setMaxVisibleItems(16);
    m_rows->setContentsMargins({});
    m_rows->addRow(tr("Method"), m_methods);
    m_rows->addRow(m_summary);
    connect(m_methods, &QComboBox::textActivated, this, [this](const QString& name) {
        m_document.editStudy(tr("change of method"), [&](Study& study) {
            if (std::exchange(study.method, name.toStdString()) != name.toStdString())
                study.settings.clear();
        });
    });
    connect(&document, &Document::studyChanged, this, &MethodOptions::showStudy);
    showStudy();
}

void MethodOptions::showStudy() {
    const Study& study = m_document.study();
    QStringList names;
    if (const std::shared_ptr<const CheckedLine>& line = m_document.checkedLine())
        for (const Method* method : methodsFor(*line, study))
            names << qString(method->name);
    // One that no longer suits stays in view until another is chosen.
    if (!names.contains(qString(study.method)))
        names << qString(study.method);
    m_methods->clear();
    m_methods->addItems(names);
    m_methods->setCurrentText(qString(study.method));

    const auto found = std::ranges::find(methods(), study.method, &Method::name);
    const Method* method = found == methods().end() ? nullptr : &*found;
    if (std::exchange(m_shown, method) != method)
        offerParameters(method);
    for (std::size_t i = 0; i < m_fields.size(); ++i) {
        const Parameter& parameter = method->parameters[i];
        const auto setting = study.settings.find(parameter.name);
        m_fields[i]->setValue(setting == study.settings.end() ? std::nullopt
                                                              : std::optional(setting->second));
        m_fields[i]->setPlaceholderText(
            numberText(parameter.usualFor(static_cast<int>(m_document.line().tasks.size()))));
    }
}

void MethodOptions::offerParameters(const Method* method) {
    for (NumberField* field : std::exchange(m_fields, {}))
        m_rows->removeRow(field);
    m_summary->setText(method ? qString(method->summary) + u'.' : QString());
    for (const Parameter& parameter : method ? std::span(method->parameters) : std::span<const Parameter>()) {
        NumberField* field = m_fields.emplace_back(new NumberField);
        QLabel* label = makeLabel(qString(parameter.name));
        label->setToolTip(plainToolTip(qString(parameter.meaning)));
        field->setObjectName("parameter-" + label->text());
        field->setAccessibleName(qString(parameter.meaning));
        leaveUndoToWindow(*field);
        m_rows->addRow(label, field);
        connect(field, &NumberField::typed, this, [this, field, name = std::string(parameter.name)] {
            if (field->isValid())
                m_document.editStudy(
                    tr("change of parameter"),
                    [&](Study& study) {
                        study.settings.erase(name);
                        if (field->value())
                            study.settings[name] = *field->value();
                    },
                    field->objectName());
        });
    }
}

} // namespace taktline::ui
