#pragma once

#include "ui/common/Legend.h"
#include "ui/common/Theme.h"
#include "ui/front/FrontScene.h"

#include <QPicture>
#include <QWidget>

class QCustomPlot;

namespace taktline::ui {

/// The front on a pair of axes. It keeps QCustomPlot, which is slow to compile, out of every other file.
class FrontPlot : public QWidget {
    Q_OBJECT

public:
    FrontPlot();

    void setScene(FrontScene scene);
    const FrontScene& scene() const { return m_scene; }
    const Legend& legend() const { return m_legend; }
    /// Where a pair of objective values lies in this widget.
    QPointF pixelOf(const QPointF& values) const;

    /// The plot for a white ground, from (0, 0). Any thread may play it back.
    QPicture recorded(const QSize& size);

    QSize minimumSizeHint() const override { return {280, 150}; }

signals:
    /// By a click or an arrow key.
    void pointPicked(int index);
    void pointHovered(int index, const QPoint& globalPosition);

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    const Theme& theme() const { return m_paper ? Theme::light() : Theme::current(); }
    void redraw();
    void updateLegend();
    void updateSteps();
    std::optional<int> markNear(const QPointF& pixel) const;
    void setHovered(std::optional<int> index);

    FrontScene m_scene;
    std::optional<int> m_hovered;
    QCustomPlot* m_plot;
    Legend m_legend;
    /// The size to draw at, during `recorded`.
    std::optional<QSize> m_paper;
};

} // namespace taktline::ui
