#include "ui/document/LineKindBox.h"

#include "core/edit/LineKind.h"
#include "core/model/Validation.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QSpinBox>

namespace taktline::ui {

LineKindBox::LineKindBox(Document& document, const QString& name, Qt::Orientation orientation)
    : m_document(document), m_kind(new QComboBox), m_crewLabel(makeLabel(tr("of up to"))),
      m_crewSize(new QSpinBox) {
    m_kind->setObjectName(name + "Kind");
    m_kind->setAccessibleName(tr("The kind of line"));
    m_kind->addItems({tr("straight"), tr("U-shaped"), tr("two-sided"), tr("worked by crews")});
    m_crewSize->setObjectName(name + "CrewSize");
    m_crewSize->setAccessibleName(tr("The most operators at a station"));
    m_crewSize->setRange(1, mostInCrew);
    m_crewSize->setKeyboardTracking(false);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(5);
    grid->setColumnStretch(1, 1);
    grid->addWidget(makeLabel(tr("The line is"), TextRole::Strong), 0, 0);
    grid->addWidget(m_kind, 0, 1);
    const int row = orientation == Qt::Vertical ? 1 : 0;
    grid->addWidget(m_crewLabel, row, 2 - 2 * row, Qt::AlignRight);
    grid->addWidget(m_crewSize, row, 3 - 2 * row, Qt::AlignLeft);

    connect(m_kind, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_document.editStudy(tr("change of the kind of line"),
                             [&](Study& study) { setLineKind(study, allLineKinds[index]); });
    });
    connect(m_crewSize, &QSpinBox::valueChanged, this, [this](int size) {
        m_document.editStudy(
            tr("change of crew size"), [&](Study& study) { study.crewSize = size; }, "crewSize");
    });
    connect(&document, &Document::studyChanged, this, &LineKindBox::showStudy);
    showStudy();
}

void LineKindBox::showStudy() {
    const Study& study = m_document.study();
    const QSignalBlocker quietKind(m_kind);
    const QSignalBlocker quietSize(m_crewSize);
    m_kind->setCurrentIndex(static_cast<int>(lineKindOf(study)));
    m_crewSize->setValue(study.crewSize);
    m_crewLabel->setVisible(study.work == Work::Crew);
    m_crewSize->setVisible(study.work == Work::Crew);
}

} // namespace taktline::ui
