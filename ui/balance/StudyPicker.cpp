#include "ui/balance/StudyPicker.h"

#include "ui/common/Messages.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>

namespace taktline::ui {

StudyPicker::StudyPicker(Document& document)
    : m_document(document), m_list(new QComboBox), m_add(new QAction(tr("&New study…"), this)),
      m_duplicate(new QAction(tr("D&uplicate study…"), this)),
      m_rename(new QAction(tr("&Rename study…"), this)), m_remove(new QAction(tr("&Delete study"), this)) {
    m_add->setObjectName("newStudy");
    m_duplicate->setObjectName("duplicateStudy");
    m_rename->setObjectName("renameStudy");
    m_remove->setObjectName("deleteStudy");
    m_list->setObjectName("studyList");
    m_list->setAccessibleName(tr("Study"));
    m_list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    row->addWidget(m_list, 1);
    row->addWidget(makeMenuButton(tr("Add, duplicate, rename or delete a study"), studyActions()));

    connect(m_list, &QComboBox::activated, &document, &Document::setStudyIndex);
    connect(m_add, &QAction::triggered, this,
            [this] { addStudy(defaultStudy(), tr("New study"), tr("Study %1").arg(m_list->count() + 1)); });
    connect(m_duplicate, &QAction::triggered, this, [this] {
        addStudy(m_document.study(), tr("Duplicate study"), tr("%1 (copy)").arg(m_list->currentText()));
    });
    connect(m_rename, &QAction::triggered, this, &StudyPicker::renameStudy);
    connect(m_remove, &QAction::triggered, this, &StudyPicker::removeStudy);
    connect(&document, &Document::studyChanged, this, &StudyPicker::refresh);
    refresh();
}

void StudyPicker::refresh() {
    m_list->clear();
    for (const Study& study : m_document.studies())
        m_list->addItem(Words::study(study, m_list->count()));
    m_list->setCurrentIndex(m_document.studyIndex());
    m_list->setToolTip(plainToolTip(m_list->currentText()));
    m_add->setEnabled(m_document.isOpen());
    m_duplicate->setEnabled(m_document.isOpen());
    m_rename->setEnabled(m_document.isOpen());
    m_remove->setEnabled(m_list->count() > 1);
}

void StudyPicker::addStudy(Study added, const QString& title, const QString& suggestedName) {
    added.name = askName(title, suggestedName, -1);
    if (added.name.empty())
        return;
    m_document.edit(tr("new study"), [&](Project& project) {
        project.studies.assign(m_document.studies().begin(), m_document.studies().end());
        project.studies.push_back(added);
    });
    m_document.setStudyIndex(m_list->count() - 1);
}

void StudyPicker::renameStudy() {
    const std::string name = askName(tr("Rename study"), m_list->currentText(), m_document.studyIndex());
    if (!name.empty())
        m_document.editStudy(tr("renaming of study"), [&](Study& study) { study.name = name; });
}

void StudyPicker::removeStudy() {
    m_document.edit(tr("deletion of study"), [&](Project& project) {
        project.studies.erase(project.studies.begin() + m_document.studyIndex());
    });
}

std::string StudyPicker::askName(const QString& title, const QString& suggestion, int ownIndex) {
    const auto isTaken = [&](const QString& name) {
        const int holder = m_list->findText(name);
        return holder >= 0 && holder != ownIndex;
    };
    return askForName(window(), title, tr("Name of the study:"), suggestion, isTaken).toStdString();
}

} // namespace taktline::ui
