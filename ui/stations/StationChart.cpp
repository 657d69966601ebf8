#include "ui/stations/StationChart.h"

#include "ui/common/Pictures.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"
#include "ui/stations/ChartNavigator.h"

#include <QPainter>
#include <QScrollBar>
#include <QToolTip>
#include <QtEvents>

namespace taktline::ui {

StationChart::StationChart() {
    setObjectName("stationChart");
    setAccessibleName(tr("Station chart"));
    setFrameShape(NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setMouseTracking(true);
    m_navigator = new ChartNavigator(*this);
    m_navigator->hide();
}

void StationChart::setBars(StationBars bars) {
    m_bars = std::move(bars);
    m_hovered.reset();
    updateScrollRange();
    viewport()->update();
}

void StationChart::setSelectedTask(const std::optional<TaskId>& id) {
    m_selected = id;
    if (const std::optional<Place> place = selectedPlace()) {
        const StationLayout layout = stationLayout();
        const QRectF column = layout.column(place->bar);
        const double shift = std::min(0.0, column.left() - layout.plot().left()) +
                             std::max(0.0, column.right() - layout.plot().right());
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() + qRound(shift));
    }
    viewport()->update();
}

void StationChart::zoomBy(double factor) {
    constexpr double widestColumn = 16;
    QScrollBar& scroll = *horizontalScrollBar();
    const double before = stationLayout().columnWidth();
    const double middle = (scroll.value() + scroll.pageStep() / 2.0) / before;
    m_leastColumnWidth = std::min(widestColumn, factor * before / QFontMetricsF(chartFontOf(*this)).height());
    updateScrollRange();
    scroll.setValue(qRound(middle * stationLayout().columnWidth() - scroll.pageStep() / 2.0));
    viewport()->update();
}

void StationChart::offerAsPicture() {
    offerPicture(this, accessibleName(), [this] {
        const QSize whole = viewport()->size() + QSize(horizontalScrollBar()->maximum(), 0);
        return Picture{
            whole, [whole, bars = m_bars, small = chartFontOf(*this)](QPainter& painter) {
                painter.setFont(small);
                paintStations(painter, {bars, QRectF({}, whole), QFontMetricsF(small)}, Theme::light());
            }};
    });
}

StationLayout StationChart::stationLayout() const {
    const QFontMetricsF metrics(chartFontOf(*this));
    const double idWidth = metrics.horizontalAdvance(qString(m_bars.longestId));
    const double forIds = std::clamp((idWidth + 12) / metrics.height(), 2.0, 4.0);
    return {m_bars, viewport()->rect(), metrics, metrics.height() * m_leastColumnWidth.value_or(forIds),
            static_cast<double>(horizontalScrollBar()->value())};
}

bool StationChart::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave)
        setHovered(std::nullopt);
    return QAbstractScrollArea::viewportEvent(event);
}

void StationChart::paintEvent(QPaintEvent*) {
    QPainter painter(viewport());
    painter.setFont(chartFontOf(*this));
    paintStations(painter, stationLayout(), Theme::current(), {selectedIndex(), m_hovered});
}

void StationChart::resizeEvent(QResizeEvent*) {
    updateScrollRange();
}

void StationChart::mousePressEvent(QMouseEvent* event) {
    const std::optional<StationHit> hit = stationLayout().hitAt(event->position());
    emit taskPicked(hit && hit->task ? std::optional(m_bars.line->task(*hit->task).id) : std::nullopt);
}

void StationChart::mouseMoveEvent(QMouseEvent* event) {
    const StationLayout layout = stationLayout();
    const std::optional<StationHit> hit = layout.hitAt(event->position());
    const QString tip = hit                                           ? describe(*hit)
                        : event->position().y() < layout.plot().top() ? layout.legend().leftOut()
                                                                      : QString();
    setHovered(hit ? hit->task : std::nullopt);
    QToolTip::showText(event->globalPosition().toPoint(), tip.isEmpty() ? tip : plainToolTip(tip),
                       viewport());
}

void StationChart::wheelEvent(QWheelEvent* event) {
    constexpr double unitsPerNotch = 120;
    if (event->modifiers().testFlag(Qt::ControlModifier) && m_navigator->isVisible())
        zoomBy(std::pow(zoomStep, event->angleDelta().y() / unitsPerNotch));
    else
        QCoreApplication::sendEvent(horizontalScrollBar(), event);
}

bool StationChart::navigate(const QKeyEvent& event) {
    const int key =
        event.modifiers().testFlag(Qt::ControlModifier) || event.key() == Qt::Key_Home ? event.key() : 0;
    if (key == Qt::Key_F)
        m_navigator->focusSearch();
    else if (key == Qt::Key_Plus || key == Qt::Key_Equal)
        zoomBy(zoomStep);
    else if (key == Qt::Key_Minus || key == Qt::Key_Home)
        zoomBy(key == Qt::Key_Home ? 0 : 1 / zoomStep);
    else
        return false;
    return true;
}

void StationChart::keyPressEvent(QKeyEvent* event) {
    if (m_navigator->isVisible() && navigate(*event))
        return;
    const int across = (event->key() == Qt::Key_Right) - (event->key() == Qt::Key_Left);
    const int up = (event->key() == Qt::Key_Up) - (event->key() == Qt::Key_Down);
    if (across == 0 && up == 0) {
        QAbstractScrollArea::keyPressEvent(event);
        return;
    }
    const std::optional<Place> from = selectedPlace();
    const Place to = from ? Place{from->bar + across, from->level + up} : Place{};
    for (int bar = to.bar; bar >= 0 && bar < std::ssize(m_bars.bars); bar += from && across < 0 ? -1 : 1) {
        const std::vector<TaskIndex>& tasks = m_bars.bars[bar].tasks;
        if (tasks.empty())
            continue;
        emit taskPicked(
            m_bars.line->task(tasks[std::clamp(to.level, 0, static_cast<int>(tasks.size()) - 1)]).id);
        return;
    }
}

std::optional<TaskIndex> StationChart::selectedIndex() const {
    return m_selected && m_bars.line ? m_bars.line->indexOf(*m_selected) : std::nullopt;
}

std::optional<StationChart::Place> StationChart::selectedPlace() const {
    const std::optional<TaskIndex> task = selectedIndex();
    for (int bar = 0; task && bar < std::ssize(m_bars.bars); ++bar) {
        const std::vector<TaskIndex>& tasks = m_bars.bars[bar].tasks;
        if (const auto found = std::ranges::find(tasks, *task); found != tasks.end())
            return Place{bar, static_cast<int>(found - tasks.begin())};
    }
    return std::nullopt;
}

QString StationChart::describe(const StationHit& hit) const {
    const StationBar& bar = m_bars.bars[hit.bar];
    const auto amount = [&](Decimal value) { return withUnit(numberText(value), qString(m_bars.unit())); };
    const QString number = QString::number(bar.number);
    const QString title = bar.name.empty() ? number : tr("%1 (%2)").arg(number, qString(bar.name));
    QString station = (m_bars.quantity == Objective::CycleTime ? tr("Station %1: %2 of work, %3 idle")
                                                               : tr("Station %1: %2 used, %3 spare"))
                          .arg(title, amount(bar.total), amount(m_bars.highest - bar.total));
    QStringList people;
    for (const std::string& name : bar.people)
        people << qString(name);
    if (!people.isEmpty() && m_bars.quantity == Objective::CycleTime)
        station =
            tr("Station %1, with %2: a unit every %3, for %4 of standard work")
                .arg(title, Words::list(people), amount(bar.total), amount(m_bars.line->workOf(bar.tasks)))
                .prepend(hit.task ? tr("Own time: %1").arg(amount(m_bars.amountOf(*hit.task))) + u'\n'
                                  : QString());
    else if (bar.waitsForMachine)
        station = tr("Station %1: %2 of work, but its machine allows a unit only every %3")
                      .arg(title, amount(m_bars.line->workOf(bar.tasks)), amount(bar.total));
    else if (m_bars.divisorOf(bar) > 1)
        station = tr("Station %1: %2 copies, each with %3 of work, finish a unit every %4")
                      .arg(title, QString::number(bar.copies), amount(m_bars.line->workOf(bar.tasks)),
                           amount(bar.total));
    for (std::size_t i = 0; i < bar.productTimes.size(); ++i)
        station +=
            u'\n' + (bar.productTimes[i] > m_bars.productTakt ? tr("%1: %2, over the takt") : tr("%1: %2"))
                        .arg(Words::product(m_bars.line->data().products[i]), amount(bar.productTimes[i]));
    return hit.task ? Words::taskDetails(m_bars.line->task(*hit.task), m_bars.line->data()) + u'\n' + station
                    : station;
}

void StationChart::setHovered(std::optional<TaskIndex> task) {
    if (std::exchange(m_hovered, task) != task)
        viewport()->update();
}

void StationChart::updateScrollRange() {
    const StationLayout layout = stationLayout();
    horizontalScrollBar()->setRange(0, qRound(layout.overflow()));
    horizontalScrollBar()->setPageStep(qRound(layout.plot().width()));
    horizontalScrollBar()->setSingleStep(qRound(layout.columnWidth() * 2));
    constexpr int mostAtAGlance = 15;
    const bool isLong = layout.overflow() >= 1 || std::ssize(m_bars.bars) > mostAtAGlance ||
                        (m_bars.line && m_bars.line->taskCount() > 4 * mostAtAGlance);
    const int room = isLong ? m_navigator->sizeHint().height() : 0;
    m_navigator->setVisible(isLong);
    m_navigator->setGeometry(0, height() - room, width(), room);
    m_navigator->update();
    if (viewportMargins().bottom() != room)
        setViewportMargins(0, 0, 0, room);
}

} // namespace taktline::ui
