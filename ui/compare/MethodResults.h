#pragma once

#include "core/model/Metric.h"
#include "ui/compare/MethodRace.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTableView;

namespace taktline::ui {

class ChartView;

/// A comparison's fronts, box plots and tables.
class MethodResults : public QWidget {
    Q_OBJECT

public:
    MethodResults();

    /// The charts and tables are drawn only if it has an assessment.
    void present(MethodRace::Standing standing, const Metrics& metrics);
    const MethodRace::Standing& standing() const { return m_standing; }
    void exportWorkbook();

signals:
    void exported(const QString& path);

protected:
    void changeEvent(QEvent* event) override;

private:
    QWidget* makeTables();
    void redraw();

    MethodRace::Standing m_standing;
    Metrics m_metrics;
    QComboBox* m_view;
    QComboBox* m_surface;
    QComboBox* m_indicator;
    QWidget* m_overlayCard;
    ChartView* m_overlay;
    ChartView* m_boxes;
    QTableView* m_medians;
    QTableView* m_pairs;
};

} // namespace taktline::ui
