#pragma once

#include "core/model/Evaluator.h"

#include <QWidget>

class QHBoxLayout;
class QLabel;

namespace taktline::ui {

/// A design's key figures in a row, each a large number under a caption.
class KeyFigureStrip : public QWidget {
    Q_OBJECT

public:
    struct Figure {
        QString caption;
        QString value;
        QString meaning;
    };

    static std::vector<Figure> figuresOf(const CheckedLine& line, const Evaluation& evaluation);

    KeyFigureStrip();

    void setFigures(const CheckedLine& line, const Evaluation& evaluation);

private:
    struct Cell {
        QWidget* widget;
        QLabel* caption;
        QLabel* value;
    };

    void addCell();

    QHBoxLayout* m_row;
    std::vector<Cell> m_cells;
};

} // namespace taktline::ui
