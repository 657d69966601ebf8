#include "ui/balance/CopiesRow.h"

#include "core/edit/Copies.h"
#include "core/model/Validation.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"

#include <QGridLayout>
#include <QLabel>
#include <QSpinBox>

namespace taktline::ui {

CopiesRow::CopiesRow(Document& document) : m_document(document), m_copies(new QSpinBox) {
    m_copies->setObjectName("maxCopies");
    m_copies->setAccessibleName(tr("The most copies of a station"));
    m_copies->setRange(1, mostCopies);
    m_copies->setKeyboardTracking(false);
    setToolTip(
        tr("Copies stand side by side, each with its own operator and equipment, and share the units."));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(5);
    grid->setColumnMinimumWidth(0, fontMetrics().horizontalAdvance(tr("At most")) + 4);
    grid->setColumnStretch(2, 1);
    grid->addWidget(makeLabel(tr("Copies of a station"), TextRole::Strong), 0, 0, 1, 3);
    grid->addWidget(makeLabel(tr("At most")), 1, 0);
    grid->addWidget(m_copies, 1, 1);
    connect(m_copies, &QSpinBox::valueChanged, this, [this](int copies) {
        m_document.editStudy(
            tr("change of copies"), [&](Study& study) { allowCopies(study, copies); }, "maxCopies");
    });
    connect(&document, &Document::studyChanged, this, &CopiesRow::showStudy);
    showStudy();
}

void CopiesRow::showStudy() {
    const QSignalBlocker quiet(m_copies);
    m_copies->setValue(m_document.study().maxCopies);
}

} // namespace taktline::ui
