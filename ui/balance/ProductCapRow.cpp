#include "ui/balance/ProductCapRow.h"

#include "ui/common/NumberField.h"
#include "ui/common/Text.h"
#include "ui/common/Typing.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>

namespace taktline::ui {

ProductCapRow::ProductCapRow(Document& document)
    : m_document(document), m_value(new NumberField), m_measure(new QComboBox) {
    m_value->setObjectName("productCap");
    m_value->setAccessibleName(tr("The cap on each product"));
    m_value->setPlaceholderText(tr("no cap"));
    leaveUndoToWindow(*m_value);
    m_measure->setAccessibleName(tr("What the cap is measured in"));
    m_measure->addItems({tr("% of takt"), {}});
    setToolTip(tr("Balancing uses the demand-weighted time. This also limits what any one product takes at a "
                  "station."));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(3);
    grid->addWidget(makeLabel(tr("Each product at a station"), TextRole::Strong), 0, 0, 1, 3);
    grid->addWidget(makeLabel(tr("At most")), 1, 0);
    grid->addWidget(m_value, 1, 1);
    grid->addWidget(m_measure, 1, 2);
    connect(m_value, &NumberField::typed, this, &ProductCapRow::store);
    connect(m_measure, &QComboBox::activated, this, &ProductCapRow::store);
    connect(&document, &Document::studyChanged, this, &ProductCapRow::showStudy);
    hide();
}

bool ProductCapRow::isValid() const {
    return isHidden() || m_value->isValid();
}

void ProductCapRow::showStudy() {
    const std::optional<ProductCap>& cap = m_document.study().productCap;
    const std::string& unit = m_document.line().units.time;
    setVisible(cap || (!m_document.line().products.empty() && !hasCrews(m_document.study().work)));
    m_measure->setItemText(1, unit.empty() ? tr("as a time") : qString(unit));
    m_value->setValue(cap ? std::optional(cap->value) : std::nullopt);
    if (cap)
        m_measure->setCurrentIndex(cap->ofTakt ? 0 : 1);
}

void ProductCapRow::store() {
    if (m_value->isValid())
        m_document.editStudy(
            tr("change of cap"),
            [&](Study& study) {
                study.productCap.reset();
                if (m_value->value())
                    study.productCap = {*m_value->value(), m_measure->currentIndex() == 0};
            },
            "productCap");
    emit validityChanged();
}

} // namespace taktline::ui
