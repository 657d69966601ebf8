#include "ui/stations/ChartNavigator.h"

#include "ui/common/Icons.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"
#include "ui/stations/StationChart.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolButton>

namespace taktline::ui {
namespace {

/// All stations in small, with a frame around those in view.
class ChartOverview : public QWidget {
public:
    explicit ChartOverview(StationChart& chart) : m_chart(chart), m_scroll(*chart.horizontalScrollBar()) {
        setObjectName("chartOverview");
        setCursor(Qt::PointingHandCursor);
        connect(&m_scroll, &QScrollBar::valueChanged, this, qOverload<>(&QWidget::update));
        connect(&m_scroll, &QScrollBar::rangeChanged, this, qOverload<>(&QWidget::update));
    }

protected:
    void paintEvent(QPaintEvent*) override {
        const StationBars& chart = m_chart.bars();
        const Theme& theme = Theme::current();
        if (m_scroll.maximum() == 0 || chart.highest <= Decimal())
            return;
        QPainter painter(this);
        const double each = width() / static_cast<double>(chart.bars.size());
        for (int place = 0; place < std::ssize(chart.bars); ++place) {
            const StationBar& bar = chart.bars[place];
            const double tall =
                (height() - 4) * (bar.down ? 1 : bar.total.toDouble() / chart.highest.toDouble());
            painter.fillRect(QRectF(place * each, height() - 2 - tall, each > 3 ? each - 1 : each, tall),
                             bar.faulty || bar.down       ? theme.error
                             : bar.total == chart.highest ? translucent(theme.attention, 150)
                                                          : theme.segment);
        }
        painter.setPen(QPen(theme.accent, 2));
        painter.setBrush(translucent(theme.accent, 30));
        painter.drawRect(QRectF(m_scroll.value() * scale(), 0, m_scroll.pageStep() * scale(), height())
                             .adjusted(1, 1, -1, -1));
    }

    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override {
        m_scroll.setValue(qRound(event->position().x() / scale() - m_scroll.pageStep() / 2.0));
    }

private:
    double scale() const {
        return std::max(1, width()) / std::max(1.0, 0.0 + m_scroll.maximum() + m_scroll.pageStep());
    }

    const StationChart& m_chart;
    QScrollBar& m_scroll;
};

} // namespace

ChartNavigator::ChartNavigator(StationChart& chart)
    : QWidget(&chart), m_chart(chart), m_search(new QLineEdit) {
    m_search->setObjectName("findInChart");
    m_search->setProperty("field", true);
    m_search->setPlaceholderText(tr("Find task"));
    m_search->setAccessibleName(tr("Find a task by its id or name"));
    m_search->setToolTip(tr("By its id or name. Enter goes on to the next (Ctrl+F)"));
    m_search->setFixedWidth(20 * fontMetrics().averageCharWidth());
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 2, 0, 0);
    row->setSpacing(4);
    row->addWidget(m_search);
    row->addWidget(new ChartOverview(chart), 1);
    const auto add = [&](const QString& name, const QString& text, double factor) {
        auto* button = new QToolButton;
        button->setObjectName("chart-" + name);
        button->setProperty("quiet", true);
        button->setFocusPolicy(Qt::NoFocus);
        button->setIcon(themedIcon("graph-" + name));
        button->setToolTip(text);
        button->setAccessibleName(text);
        connect(button, &QToolButton::clicked, &chart, [&chart, factor] { chart.zoomBy(factor); });
        row->addWidget(button);
    };
    add("out", tr("Zoom out (Ctrl+-)"), 1 / StationChart::zoomStep);
    add("in", tr("Zoom in (Ctrl++)"), StationChart::zoomStep);
    add("fit", tr("Show all stations (Home)"), 0);
    connect(m_search, &QLineEdit::textEdited, this, [this] { selectMatch(Match::First); });
    connect(m_search, &QLineEdit::returnPressed, this, [this] { selectMatch(Match::Next); });
}

void ChartNavigator::focusSearch() {
    m_search->setFocus();
    m_search->selectAll();
}

void ChartNavigator::resizeEvent(QResizeEvent*) {
    m_search->setVisible(width() > 3 * m_search->width());
}

void ChartNavigator::selectMatch(Match which) {
    const QString text = m_search->text().trimmed();
    std::vector<const Task*> matches;
    for (const StationBar& bar : m_chart.bars().bars)
        for (const TaskIndex index : bar.tasks)
            if (const Task& task = m_chart.bars().line->task(index);
                Words::task(task).contains(text, Qt::CaseInsensitive))
                matches.push_back(&task);
    std::stable_partition(matches.begin(), matches.end(), [&](const Task* task) {
        return qString(task->id).compare(text, Qt::CaseInsensitive) == 0;
    });
    setStyleFlag(m_search, "invalid", matches.empty());
    if (text.isEmpty() || matches.empty())
        return;
    m_match = which == Match::First ? 0 : (m_match + 1) % matches.size();
    const TaskId id = matches[m_match]->id;
    m_chart.setSelectedTask(id);
    emit m_chart.taskPicked(id);
}

} // namespace taktline::ui
