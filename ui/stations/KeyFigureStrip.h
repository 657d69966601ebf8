#pragma once

#include "core/model/Evaluator.h"

#include <QWidget>

class QGridLayout;
class QLabel;

namespace taktline::ui {

/// A design's key figures in a row, each a large number under a caption. A note below it gives today's
/// value, or for a figure at the takt the one at the longest station.
class KeyFigureStrip : public QWidget {
    Q_OBJECT

public:
    KeyFigureStrip();

    void setFigures(const CheckedLine& line, const Study& study, const Evaluation& evaluation);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Cell {
        QWidget* widget;
        QLabel* caption;
        QLabel* value;
        QLabel* note;
    };

    void addCell();
    void arrange();

    QGridLayout* m_grid;
    int m_shownCount = 0;
    std::vector<Cell> m_cells;
};

} // namespace taktline::ui
