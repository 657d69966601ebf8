#include "ui/front/FrontPlot.h"

#include "ui/common/Pictures.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/front/FrontLegend.h"
#include "ui/front/FrontPainter.h"
#include "ui/front/FrontSymbols.h"

#include <QBoxLayout>
#include <QPicture>
#include <QToolTip>

#include <qcustomplot.h>

#include <numeric>

namespace taktline::ui {
namespace {

constexpr double pickDistance = 18;
constexpr double legendGap = 8;

/// Ticks in the user's locale: whole for counts, and at 1, 2 and 5 on a logarithmic axis.
class ObjectiveTicker : public QCPAxisTicker {
public:
    ObjectiveTicker(Objective objective, bool logarithmic)
        : m_objective(objective), m_logarithmic(logarithmic) {}

protected:
    double getTickStep(const QCPRange& range) override {
        double magnitude = 1;
        const double mantissa = getMantissa(range.size() / tickCount(), &magnitude);
        const double step = pickClosest(mantissa, {1, 2, 5, 10}) * magnitude;
        return std::max(step, isCount(m_objective) ? 1 : 0.0001);
    }

    int getSubTickCount(double) override { return 0; }

    QString getTickLabel(double tick, const QLocale&, QChar, int) override {
        return tick < 0 ? QString() : Words::number(m_objective, tick);
    }

    QVector<double> createTickVector(double step, const QCPRange& range) override {
        if (!m_logarithmic)
            return QCPAxisTicker::createTickVector(step, range);
        QVector<double> ticks;
        const bool wide = range.upper / range.lower > 1000;
        for (int power = static_cast<int>(std::floor(std::log10(range.lower)));
             std::pow(10.0, power) < range.upper; ++power)
            for (const int factor : {1, 2, 5})
                if ((factor == 1 || !wide) && (power >= 0 || !isCount(m_objective)))
                    ticks << factor * std::pow(10.0, power);
        return ticks;
    }

private:
    Objective m_objective;
    bool m_logarithmic;
};

/// Lets a function paint on one of the plot's layers.
class Overlay : public QCPLayerable {
public:
    Overlay(QCustomPlot* plot, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, "legend"), m_paint(std::move(paint)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override { m_paint(*painter); }

private:
    std::function<void(QPainter&)> m_paint;
};

/// All points and landmarks with a margin, and as much of the band as does not squeeze them.
QCPRange rangeOf(const FrontScene& scene, qreal (QPointF::*coordinate)() const, Objective objective,
                 bool logarithmic) {
    if (scene.marks.empty())
        return {1, 10};
    QCPRange range((scene.marks.front().at.*coordinate)(), (scene.marks.front().at.*coordinate)());
    double lowestBound = range.lower;
    for (const FrontMark& mark : scene.marks) {
        range.expand((mark.at.*coordinate)());
        lowestBound = std::min(lowestBound, (mark.bound.*coordinate)());
    }
    for (const Landmark& landmark : scene.landmarks)
        range.expand((landmark.at.*coordinate)());
    // A goal just off the front is worth seeing; one far off would squeeze it.
    const QCPRange near(range.lower - range.size() / 4, range.upper + range.size() / 4);
    for (const ScenarioVerdict& verdict : scene.scenarios)
        if (const std::optional<Range>& goal = verdict.scenario.goals[objective])
            for (const std::optional<Decimal>& end : {goal->low, goal->high})
                if (end && *end > Decimal() && near.contains(end->toDouble()))
                    range.expand(end->toDouble());
    if (logarithmic) {
        const double margin = std::pow(std::max(range.upper / range.lower, 2.0), 0.09);
        return {range.lower / margin, range.upper * margin};
    }
    const double extent = range.size() > 0 ? range.size() : std::max(range.upper * 0.5, 0.01);
    range.expand(std::max(lowestBound, range.lower - extent / 2));
    const double margin =
        std::max(extent * (coordinate == &QPointF::x ? 0.05 : 0.1), isCount(objective) ? 0.6 : 0);
    return {range.lower - margin, range.upper + margin};
}

void dress(QCPAxis& axis, Objective objective, const Metrics& metrics, bool logarithmic, const QFont& font,
           const Theme& theme) {
    const auto ticker = QSharedPointer<ObjectiveTicker>::create(objective, logarithmic);
    ticker->setTickCount(axis.orientation() == Qt::Horizontal ? 10 : 5);
    axis.setTicker(ticker);
    axis.setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis.setNumberFormat("f");
    axis.setLabel(Words::heading(objective, metrics));
    axis.setLabelFont(font);
    axis.setLabelColor(theme.text);
    axis.setTickLabelFont(font);
    axis.setTickLabelColor(theme.mutedText);
    axis.setBasePen(QPen(theme.border));
    axis.setTickPen(Qt::NoPen);
    axis.grid()->setPen(QPen(theme.grid));
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

} // namespace

FrontPlot::FrontPlot() : m_plot(new QCustomPlot(this)) {
    setObjectName("frontPlot");
    setAccessibleName(tr("Front of the best designs"));
    setAccessibleDescription(tr("The arrow keys choose a design."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(m_plot);

    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);
    // Cached labels are pixmaps, which blur at fractional scales.
    m_plot->setPlottingHint(QCP::phCacheLabels, false);
    m_plot->addGraph()->setLineStyle(QCPGraph::lsStepLeft);
    new Overlay(m_plot, [this](QPainter& painter) {
        painter.setFont(font());
        const QRectF plot = m_plot->axisRect()->rect();
        m_legend.paint(painter, {0, legendGap / 2, plot.right(), plot.top() - legendGap}, theme());
        paintFront(
            painter, m_scene, plot, [this](const QPointF& values) { return pixelOf(values); }, theme(),
            m_hovered);
    });
    offerPicture(this, tr("Front"), [this] {
        return Picture{size(), [this](QPainter& painter) { playBack(painter, recorded(size())); }};
    });
}

QPicture FrontPlot::recorded(const QSize& size) {
    m_paper = size;
    redraw();
    QPicture recording;
    QCPPainter recorder(&recording);
    recorder.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
    m_plot->toPainter(&recorder, size.width(), size.height());
    recorder.end();
    m_paper.reset();
    redraw();
    return recording;
}

void FrontPlot::setScene(FrontScene scene) {
    if (scene.marks.size() != m_scene.marks.size())
        m_hovered.reset();
    m_scene = std::move(scene);
    redraw();
}

QPointF FrontPlot::pixelOf(const QPointF& values) const {
    return {m_plot->xAxis->coordToPixel(values.x()), m_plot->yAxis->coordToPixel(values.y())};
}

bool FrontPlot::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::Leave)
        setHovered(std::nullopt);
    else if (type == QEvent::Show || (isVisible() && (type == QEvent::StyleChange || type == QEvent::Resize ||
                                                      type == QEvent::ScreenChangeInternal)))
        redraw();
    return QWidget::event(event);
}

void FrontPlot::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<int> index = markNear(event->position()))
        emit pointPicked(*index);
}

void FrontPlot::mouseMoveEvent(QMouseEvent* event) {
    const QPoint where = event->globalPosition().toPoint();
    setHovered(markNear(event->position()));
    if (m_hovered) {
        emit pointHovered(*m_hovered, where);
        return;
    }
    QStringList nearby;
    if (event->position().y() < m_plot->axisRect()->top() && !m_legend.leftOut().isEmpty())
        nearby << m_legend.leftOut();
    for (const Landmark& landmark : m_scene.landmarks)
        if (QLineF(pixelOf(landmark.at), event->position()).length() <= pickDistance)
            nearby << landmark.description;
    QToolTip::showText(where, nearby.isEmpty() ? QString() : plainToolTip(nearby.join("\n\n")), this);
}

void FrontPlot::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool upright = key == Qt::Key_Up || key == Qt::Key_Down;
    const bool sideways =
        key == Qt::Key_Left || key == Qt::Key_Right || key == Qt::Key_Home || key == Qt::Key_End;
    if (!m_scene.chosen || !(upright || sideways)) {
        QWidget::keyPressEvent(event);
        return;
    }
    std::vector<int> order(m_scene.marks.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) {
        const QPointF at = m_scene.marks[index].at;
        return upright ? std::pair(at.y(), -at.x()) : std::pair(at.x(), -at.y());
    });
    const std::ptrdiff_t last = std::ssize(order) - 1;
    const std::ptrdiff_t step = key == Qt::Key_Home                          ? -last
                                : key == Qt::Key_End                         ? last
                                : key == Qt::Key_Left || key == Qt::Key_Down ? -1
                                                                             : 1;
    const std::ptrdiff_t place = std::ranges::find(order, *m_scene.chosen) - order.begin();
    emit pointPicked(order[std::clamp<std::ptrdiff_t>(place + step, 0, last)]);
}

void FrontPlot::redraw() {
    const FrontAxes& axes = m_scene.axes;
    m_plot->setBufferDevicePixelRatio(devicePixelRatioF());
    m_plot->setBackground(theme().surface);
    dress(*m_plot->xAxis, axes.across, m_scene.metrics, false, font(), theme());
    dress(*m_plot->yAxis, axes.up, m_scene.metrics, axes.logarithmic, font(), theme());
    m_plot->xAxis->setRange(rangeOf(m_scene, &QPointF::x, axes.across, false));
    m_plot->yAxis->setRange(rangeOf(m_scene, &QPointF::y, axes.up, axes.logarithmic));
    m_plot->xAxis->setTickLabels(!m_scene.marks.empty());
    m_plot->yAxis->setTickLabels(!m_scene.marks.empty());
    updateLegend();
    updateSteps();
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void FrontPlot::updateLegend() {
    constexpr int rightMargin = 8;
    const QSize whole = m_paper.value_or(size());
    const int rowHeight = fontMetrics().height() + 2;
    m_legend = Legend(frontLegend(m_scene), QFontMetricsF(font()), whole.width() - rightMargin, 0,
                      whole.height() / 4 / rowHeight);
    m_plot->axisRect()->setMinimumMargins(
        {0, qRound(m_legend.rowCount() * rowHeight + legendGap), rightMargin, 0});
}

void FrontPlot::updateSteps() {
    QVector<double> across;
    QVector<double> up;
    for (const FrontMark& mark : m_scene.marks) {
        across << mark.at.x();
        up << mark.at.y();
    }
    m_plot->graph()->setData(across, up);
    m_plot->graph()->setPen(QPen(translucent(symbols::frontInk(m_scene.outOfDate, theme()), 150), 1.5));
    m_plot->graph()->setVisible(m_scene.stepped);
}

std::optional<int> FrontPlot::markNear(const QPointF& pixel) const {
    const auto distance = [&](const FrontMark& mark) { return QLineF(pixelOf(mark.at), pixel).length(); };
    const auto nearest = std::ranges::min_element(m_scene.marks, {}, distance);
    if (nearest == m_scene.marks.end() || distance(*nearest) > pickDistance)
        return std::nullopt;
    return static_cast<int>(nearest - m_scene.marks.begin());
}

void FrontPlot::setHovered(std::optional<int> index) {
    if (std::exchange(m_hovered, index) == index)
        return;
    setCursor(index ? Qt::PointingHandCursor : Qt::ArrowCursor);
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace taktline::ui
