#pragma once

#include "core/model/Evaluator.h"

#include <QWidget>

class QHBoxLayout;
class QLabel;

namespace taktline::ui {

/// A design's key figures in a row, each a large number under a caption. A note below it gives today's
/// value, or for a figure at the takt the one at the longest station.
class KeyFigureStrip : public QWidget {
    Q_OBJECT

public:
    KeyFigureStrip();

    void setFigures(const CheckedLine& line, const Study& study, const Evaluation& evaluation);

private:
    struct Cell {
        QWidget* widget;
        QLabel* caption;
        QLabel* value;
        QLabel* note;
    };

    void addCell();

    QHBoxLayout* m_row;
    std::vector<Cell> m_cells;
};

} // namespace taktline::ui
