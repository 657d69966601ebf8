#pragma once

#include <QChartView>

class QValueAxis;

namespace taktline::ui {

/// An axis with round ticks that holds the values.
QValueAxis* axisFor(const std::vector<double>& values, const QString& title, bool whole);
/// Gives the axes to the chart and to all its series. `up` must be one of values.
void attach(QChart& chart, QAbstractAxis* across, QAbstractAxis* up);

/// A Qt chart in the window's colours, which can be copied and saved as a picture.
class ChartView : public QChartView {
public:
    ChartView(const QString& objectName, const QString& title);

    /// Takes the chart over, in place of the last one.
    void present(QChart* next);
};

} // namespace taktline::ui
