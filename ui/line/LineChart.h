#pragma once

#include "ui/line/DragPainter.h"
#include "ui/stations/StationChart.h"

#include <QTimer>

namespace taktline::ui {

class Workbench;
struct Workpiece;

/// The station chart on which tasks are dragged. A drag may also start in the tray, or end there.
class LineChart : public StationChart {
    Q_OBJECT

public:
    explicit LineChart(Workbench& bench);

    /// Shows the bench's design, and gives up any drag.
    void refresh(Objective quantity, bool byKind);
    /// A task dropped on this widget is taken off the line.
    void setTray(const QWidget* tray) { m_tray = tray; }

    void beginDrag(TaskIndex task);
    /// These do nothing unless a drag is under way.
    void dragTo(const QPoint& globalPosition);
    void drop();
    void cancelDrag();
    const std::optional<TaskDrag>& drag() const { return m_drag; }

signals:
    void dragBegan();
    /// Stations count from 1.
    void stationPicked(int station);
    void stationDoubleClicked(int station);
    /// `onTask` if it is meant for the selected task.
    void menuWanted(const QPoint& globalPosition, bool onTask);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    QString describe(const StationHit& hit) const override;

private:
    std::optional<TaskMove> moveAt(const QPoint& globalPosition) const;
    void preview(std::optional<TaskMove> move);
    void scrollAtEdge();

    Workbench& m_bench;
    /// What the bars show.
    std::shared_ptr<const Workpiece> m_piece;
    const QWidget* m_tray = nullptr;
    std::optional<TaskIndex> m_pressedTask;
    QPoint m_pressedAt;
    std::optional<TaskDrag> m_drag;
    QTimer m_edgeTimer;
};

} // namespace taktline::ui
