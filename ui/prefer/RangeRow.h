#pragma once

#include "core/model/Line.h"
#include "core/model/Metric.h"
#include "core/model/Scenario.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;

namespace taktline::ui {

class NumberField;

/// The lowest and the highest value of an objective on the front, which scale its sliders.
struct Extent {
    double low = 0;
    double high = 1;
};

/// A goal or a bound on one objective: at most, at least, exactly or between.
class RangeRow : public QWidget {
    Q_OBJECT

public:
    /// `name` starts the object names of its parts.
    RangeRow(Objective objective, const QString& name);

    void setRange(const std::optional<Range>& range, Extent extent, const Metrics& metrics);

signals:
    void edited(const std::optional<taktline::Range>& range);

private:
    enum Kind { Any, AtMost, AtLeast, Exactly, Between };

    Kind kindOf(const std::optional<Range>& range) const;
    Decimal valueAt(int position) const;
    void announce();

    Objective m_objective;
    Extent m_extent;
    QLabel* m_heading;
    QComboBox* m_kind;
    NumberField* m_first;
    NumberField* m_second;
    QSlider* m_slider;
};

} // namespace taktline::ui
