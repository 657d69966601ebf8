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
    KeyFigureStrip();

    void setFigures(const CheckedLine& line, const Evaluation& evaluation);

private:
    struct Figure {
        QString caption;
        QString value;
        QString meaning;
    };
    struct Cell {
        QWidget* widget;
        QLabel* caption;
        QLabel* value;
    };

    static std::vector<Figure> figuresOf(const CheckedLine& line, const Evaluation& evaluation);
    void addCell();

    QHBoxLayout* m_row;
    std::vector<Cell> m_cells;
};

} // namespace taktline::ui
