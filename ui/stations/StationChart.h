#pragma once

#include "ui/stations/StationPainter.h"

#include <QAbstractScrollArea>

namespace taktline::ui {

class ChartNavigator;

/// The station chart (yamazumi) on the screen. A long one zooms and scrolls sideways.
class StationChart : public QAbstractScrollArea {
    Q_OBJECT

public:
    static constexpr double zoomStep = 1.5;

    StationChart();

    void setBars(StationBars bars);
    const StationBars& bars() const { return m_bars; }
    /// Marks the task and brings it into view.
    void setSelectedTask(const std::optional<TaskId>& id);
    /// Widens the columns around the middle of the view, but never to less than fills it: 0 shows them all.
    void zoomBy(double factor);
    /// Gives the chart a menu to copy or save it.
    void offerAsPicture();
    /// In the coordinates of the viewport.
    StationLayout stationLayout() const;

    QSize minimumSizeHint() const override { return {320, 150}; }

signals:
    /// By a click or an arrow key; nothing for a click beside the tasks.
    void taskPicked(const std::optional<taktline::TaskId>& id);

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

    void setHovered(std::optional<TaskIndex> task);
    /// The tooltip.
    virtual QString describe(const StationHit& hit) const;

private:
    struct Place {
        int bar = 0;
        int level = 0;
    };

    std::optional<TaskIndex> selectedIndex() const;
    std::optional<Place> selectedPlace() const;
    void updateScrollRange();
    bool navigate(const QKeyEvent& event);

    ChartNavigator* m_navigator = nullptr;
    /// In heights of the font. Until the user zooms, it is what the ids need.
    std::optional<double> m_leastColumnWidth;
    StationBars m_bars;
    std::optional<TaskId> m_selected;
    std::optional<TaskIndex> m_hovered;
};

} // namespace taktline::ui
