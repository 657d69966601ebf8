#pragma once

#include <QChartView>

namespace taktline::ui {

/// A Qt chart in the window's colours, which can be copied and saved as a picture.
class ChartView : public QChartView {
public:
    ChartView(const QString& objectName, const QString& title);

    /// Takes the chart over, in place of the last one.
    void present(QChart* next);
};

} // namespace taktline::ui
