#pragma once

#include "ui/stations/StationBars.h"

#include <QWidget>

class QToolButton;

namespace taktline::ui {

/// Chooses whether a station chart shows time, floor space, or time coloured by kind of work.
class QuantitySwitch : public QWidget {
    Q_OBJECT

public:
    /// `areaButtonName` is the object name of the second button.
    explicit QuantitySwitch(const QString& areaButtonName);

    /// Hides what the line has no data for.
    void offerFor(const CheckedLine& line);
    BarQuantity quantity() const;
    bool showsKinds() const;

signals:
    void switched();

private:
    QToolButton* m_time;
    QToolButton* m_area;
    QToolButton* m_kinds;
};

} // namespace taktline::ui
