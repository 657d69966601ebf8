#include "ui/balance/DesignPanel.h"

#include "core/io/Export.h"
#include "ui/common/FileDialogs.h"
#include "ui/common/Icons.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"
#include "ui/stations/KeyFigureStrip.h"
#include "ui/stations/StationChart.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace taktline::ui {

DesignPanel::DesignPanel(Document& document)
    : m_document(document),
      m_export(new QAction(themedIcon("export", &Theme::text), tr("&Export design…"), this)),
      m_figures(new KeyFigureStrip), m_showTime(new QToolButton), m_showArea(new QToolButton),
      m_chart(new StationChart) {
    setProperty("card", true);
    m_export->setObjectName("export");
    m_export->setShortcut(Qt::CTRL | Qt::Key_E);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 10, 14, 6);
    column->addLayout(makeHeader());
    column->addWidget(m_chart, 1);

    connect(m_export, &QAction::triggered, this, &DesignPanel::exportChosen);
    connect(m_showArea, &QToolButton::toggled, this, [this] {
        m_shown = nullptr;
        refresh();
    });
    connect(m_chart, &StationChart::taskPicked, &document, &Document::selectTask);
    connect(&document, &Document::selectedTaskChanged, this,
            [this] { m_chart->setSelectedTask(m_document.selectedTask()); });
    connect(&document, &Document::answerChanged, this, &DesignPanel::refresh);
    refresh();
}

QLayout* DesignPanel::makeHeader() {
    m_showTime->setText(tr("Time"));
    m_showArea->setText(Words::name(Objective::Area));
    m_showArea->setObjectName("showArea");
    auto* header = new QHBoxLayout;
    header->setSpacing(2);
    header->addWidget(m_figures, 1);
    for (QToolButton* button : {m_showTime, m_showArea}) {
        button->setProperty("quiet", true);
        button->setCheckable(true);
        button->setAutoExclusive(true);
        button->setToolTip(tr("What the bars show"));
        header->addWidget(button);
    }
    m_showTime->setChecked(true);
    header->addSpacing(10);
    header->addWidget(makeButton(m_export));
    return header;
}

void DesignPanel::refresh() {
    const std::shared_ptr<const Answer> answer = m_document.answer();
    const FrontPoint* point = answer ? answer->chosen() : nullptr;
    m_export->setEnabled(point != nullptr);
    if (!point) {
        m_shown = nullptr;
        m_chart->setBars({});
        return;
    }
    if (std::exchange(m_shown, point->design) == point->design)
        return;
    const bool hasArea = answer->line->totalArea() > Decimal();
    m_showTime->setVisible(hasArea);
    m_showArea->setVisible(hasArea);
    m_figures->setFigures(*answer->line, evaluate(*answer->line, answer->study, *point->design));
    m_chart->setBars(stationBars(answer->line, answer->study, *point->design,
                                 hasArea && m_showArea->isChecked() ? Measure::Area : Measure::Time));
}

void DesignPanel::exportChosen() {
    // A copy, because a run may move on while the dialog is open.
    const Answer answer = *m_document.answer();
    const FrontPoint& point = *answer.chosen();
    const QString name =
        point.values.stations == 1
            ? tr("%1, 1 station").arg(m_document.title())
            : tr("%1, %2 stations").arg(m_document.title(), QString::number(point.values.stations));
    const QString path = askSavePath(window(), tr("Export the design"), name,
                                     {{tr("Excel workbook"), "xlsx"}, {tr("Comma-separated text"), "csv"}});
    if (path.isEmpty())
        return;
    try {
        io::exportDesign({*answer.line, answer.study, point, answer.result.front}, filePath(path));
    } catch (const std::exception& failure) {
        showError(window(), tr("The design could not be exported."), QString::fromUtf8(failure.what()));
        return;
    }
    emit exported(path);
}

} // namespace taktline::ui
