#include "ui/tasks/MixPreview.h"

#include "core/edit/CurrentLine.h"
#include "core/edit/NamedDesigns.h"
#include "core/edit/StationEdits.h"
#include "core/edit/TaskMoves.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"
#include "ui/stations/MixTables.h"
#include "ui/stations/StationChart.h"

#include <QBoxLayout>
#include <QLabel>

namespace taktline::ui {

MixPreview::MixPreview(Document& document)
    : m_document(document), m_summary(makeParagraph()), m_chart(new StationChart) {
    m_summary->setObjectName("mixSummary");
    m_summary->setAlignment(Qt::AlignTop);
    m_chart->setObjectName("mixChart");
    m_chart->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 2, 0, 0);
    column->setSpacing(0);
    column->addWidget(m_summary);
    column->addWidget(m_chart, 1);
    connect(&document, &Document::studyChanged, this, &MixPreview::refresh);
}

void MixPreview::showEvent(QShowEvent*) {
    refresh();
}

void MixPreview::refresh() {
    if (!isVisible())
        return;
    const std::shared_ptr<const CheckedLine>& line = m_document.checkedLine();
    const bool hasMix = line && line->productCount() > 0;
    if (!hasMix || !currentDesign(*line)) {
        m_chart->setBars({});
        m_summary->setText(
            hasMix ? tr("Enter the current line on the Line page to see here what the mix does to it.")
                   : QString());
        return;
    }
    // With its crews, legs and staff, as on the Line page.
    const NamedDesign today = currentLineDesign(*line, m_document.study());
    const Study study = studyFor(m_document.study(), today);
    const Design design = resolveDesign(*line, today);
    const Evaluation evaluation = evaluate(*line, study, design);
    m_chart->setBars(stationBars(line, study, design, Objective::CycleTime));
    m_summary->setText(
        tr("With this mix the current line has a cycle time of %1. %2")
            .arg(withUnit(numberText(evaluation.values.cycleTime), qString(line->data().units.time)),
                 MixTables::overloads(*line, study, evaluation)));
}

} // namespace taktline::ui
