#pragma once

#include <QWidget>

class QLineEdit;

namespace taktline::ui {

class StationChart;

/// The strip under a long station chart: a search for a task, an overview to scroll by, and the zoom.
class ChartNavigator : public QWidget {
    Q_OBJECT

public:
    explicit ChartNavigator(StationChart& chart);

    void focusSearch();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    enum class Match { First, Next };

    void selectMatch(Match which);

    StationChart& m_chart;
    QLineEdit* m_search;
    std::size_t m_match = 0;
};

} // namespace taktline::ui
