#include "ui/compare/MethodResults.h"

#include "core/io/sheets/ComparisonSheets.h"
#include "ui/common/ChartView.h"
#include "ui/common/FileDialogs.h"
#include "ui/common/Text.h"
#include "ui/common/TextTable.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"
#include "ui/compare/MethodCharts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QStackedWidget>
#include <QTabBar>
#include <QTableView>

namespace taktline::ui {
namespace {

TextTable tableOf(const io::Sheet& sheet) {
    TextTable table;
    for (const io::SheetRow& row : sheet.rows) {
        QStringList texts;
        for (const io::Cell& cell : row.cells) {
            if (!std::holds_alternative<std::string>(cell))
                table.numberColumns.insert(static_cast<int>(texts.size()));
            if (const auto* text = std::get_if<std::string>(&cell))
                texts << qString(*text);
            else if (const auto* share = std::get_if<io::Share>(&cell))
                texts << percentText(share->value);
            else if (const auto* real = std::get_if<io::Real>(&cell))
                texts << QLocale().toString(real->value, 'f', 4);
            else
                texts << numberText(std::get<Decimal>(cell));
        }
        (row.style == io::RowStyle::Header ? table.headings : table.rows.emplace_back()) = texts;
    }
    table.wideColumn = static_cast<int>(table.headings.size()) - 1;
    return table;
}

QWidget* chartCard(std::initializer_list<QComboBox*> choices, QWidget* chart) {
    QFrame* card = makeCard();
    auto* row = new QHBoxLayout;
    for (QComboBox* choice : choices)
        row->addWidget(choice);
    row->addStretch();
    auto* column = new QVBoxLayout(card);
    column->addLayout(row);
    column->addWidget(chart, 1);
    chart->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    return card;
}

} // namespace

MethodResults::MethodResults()
    : m_view(new QComboBox), m_surface(new QComboBox), m_indicator(new QComboBox), m_overlayCard(nullptr),
      m_overlay(new ChartView("methodFronts", tr("Fronts of the methods"))),
      m_boxes(new ChartView("methodBoxes", tr("Box plots"))), m_medians(makeTable()), m_pairs(makeTable()) {
    m_view->setObjectName("methodAxes");
    m_view->setAccessibleName(tr("What the plot shows"));
    m_view->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_surface->setAccessibleName(tr("Attainment surface"));
    m_surface->addItems({tr("Line: reached by the best run"), tr("Line: reached by half the runs"),
                         tr("Line: reached by every run")});
    m_surface->setCurrentIndex(static_cast<int>(Attainment::Median));
    m_indicator->setObjectName("indicator");
    m_indicator->setAccessibleName(tr("Indicator"));
    m_indicator->setMaxVisibleItems(16);
    for (const IndicatorInfo& info : allIndicators)
        m_indicator->addItem((info.higherIsBetter ? tr("%1 (higher is better)") : tr("%1 (lower is better)"))
                                 .arg(qString(info.label)));
    for (QComboBox* choice : {m_view, m_surface, m_indicator})
        connect(choice, &QComboBox::activated, this, &MethodResults::redraw);

    m_overlayCard = chartCard({m_view, m_surface}, m_overlay);
    auto* charts = new QHBoxLayout;
    charts->addWidget(m_overlayCard, 3);
    charts->addWidget(chartCard({m_indicator}, m_boxes), 2);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(10);
    column->addLayout(charts, 3);
    column->addWidget(makeTables(), 2);
}

QWidget* MethodResults::makeTables() {
    m_medians->setObjectName("methodMedians");
    m_pairs->setObjectName("methodPairs");
    auto* tabs = new QTabBar;
    tabs->setDrawBase(false);
    tabs->setExpanding(false);
    tabs->addTab(tr("Medians"));
    tabs->addTab(tr("One against another"));
    auto* tables = new QStackedWidget;
    tables->addWidget(m_medians);
    tables->addWidget(m_pairs);
    connect(tabs, &QTabBar::currentChanged, tables, &QStackedWidget::setCurrentIndex);
    QFrame* card = makeCard();
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(10, 4, 10, 8);
    column->addWidget(tabs);
    column->addWidget(tables, 1);
    return card;
}

void MethodResults::present(MethodRace::Standing standing, const Metrics& metrics) {
    const std::vector<Objective> objectives = standing.comparison.objectives;
    if (std::exchange(m_standing, std::move(standing)).comparison.objectives != objectives) {
        m_view->clear();
        for (int across = 0; across < std::ssize(objectives); ++across)
            for (int up = across + 1; up < std::ssize(objectives); ++up)
                m_view->addItem(tr("Fronts"), QPoint(across, up));
        if (objectives.size() == 2)
            m_view->addItem(tr("Gaps to the reference"), QPoint(0, 1));
    }
    // Named each time, since the same load may have another name by now.
    for (int item = 0; objectives.size() > 2 && item < m_view->count(); ++item) {
        const QPoint axes = m_view->itemData(item).toPoint();
        m_view->setItemText(item, tr("%1 and %2")
                                      .arg(Words::name(objectives[axes.x()], metrics),
                                           Words::inSentence(objectives[axes.y()], metrics)));
    }
    m_metrics = metrics;
    redraw();
}

void MethodResults::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange)
        QMetaObject::invokeMethod(this, &MethodResults::redraw, Qt::QueuedConnection);
}

void MethodResults::redraw() {
    if (!m_standing.assessment)
        return;
    const Comparison& comparison = m_standing.comparison;
    const Assessment& assessment = *m_standing.assessment;
    const Indicator indicator = allIndicators[m_indicator->currentIndex()].indicator;
    const QPoint axes = m_view->currentData().toPoint();
    m_overlayCard->setVisible(comparison.objectives.size() > 1);
    if (comparison.objectives.size() > 1)
        m_overlay->present(
            overlayChart(comparison, assessment, m_metrics,
                         {static_cast<std::size_t>(axes.x()), static_cast<std::size_t>(axes.y()),
                          comparison.objectives.size() == 2 && m_view->currentIndex() == 1},
                         static_cast<Attainment>(m_surface->currentIndex())));
    m_boxes->present(boxChart(comparison, assessment, indicator));
    TextTable medians = tableOf(io::mediansSheet(comparison, assessment));
    // Two lines a heading, so that all columns fit a small screen.
    medians.headings.replaceInStrings(" ", "\n");
    showTable(*m_medians, std::move(medians));
    showTable(*m_pairs, tableOf(io::pairsSheet(comparison, assessment, indicator)));
}

void MethodResults::exportWorkbook() {
    saveWhereAsked(window(),
                   {tr("Export the comparison"), tr("Methods compared"), {{tr("Excel workbook"), "xlsx"}}},
                   tr("The comparison could not be exported."), [&](const QString& path) {
                       io::writeWorkbook(io::comparisonSheets(m_standing.comparison,
                                                              m_standing.assessment.value(), m_metrics),
                                         filePath(path));
                       emit exported(path);
                   });
}

} // namespace taktline::ui
