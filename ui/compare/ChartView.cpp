#include "ui/compare/ChartView.h"

#include "ui/common/Pictures.h"
#include "ui/common/Theme.h"

#include <QAbstractAxis>
#include <QGraphicsLayout>

namespace taktline::ui {
namespace {

void dress(QChart& chart, const Theme& theme) {
    chart.setBackgroundBrush(theme.surface);
    chart.legend()->setLabelColor(theme.text);
    for (QAbstractAxis* axis : chart.axes()) {
        axis->setLabelsColor(axis->orientation() == Qt::Horizontal ? theme.text : theme.mutedText);
        axis->setTitleBrush(theme.mutedText);
        axis->setGridLineColor(theme.grid);
        axis->setLinePenColor(theme.border);
    }
}

} // namespace

ChartView::ChartView(const QString& objectName, const QString& title) {
    setObjectName(objectName);
    setAccessibleName(title);
    setFrameShape(NoFrame);
    setRenderHint(QPainter::Antialiasing);
    offerPicture(this, title, [this] {
        return Picture{size(), [this](QPainter& painter) {
                           dress(*chart(), Theme::light());
                           render(&painter, QRectF({}, size()));
                           dress(*chart(), Theme::current());
                       }};
    });
}

void ChartView::present(QChart* next) {
    next->setBackgroundRoundness(0);
    next->setMargins({0, 4, 8, 0});
    next->layout()->setContentsMargins(0, 0, 0, 0);
    for (QAbstractAxis* axis : next->axes())
        axis->setTitleFont(font());
    dress(*next, Theme::current());
    const QChart* last = chart();
    setChart(next);
    delete last;
}

} // namespace taktline::ui
