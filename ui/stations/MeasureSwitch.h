#pragma once

#include "ui/stations/StationBars.h"

#include <QWidget>

class QToolButton;

namespace taktline::ui {

/// Chooses whether a station chart shows time or floor space.
class MeasureSwitch : public QWidget {
    Q_OBJECT

public:
    /// `areaButtonName` is the object name of the second button.
    explicit MeasureSwitch(const QString& areaButtonName);

    /// Hides the choice for a line without areas.
    void offerFor(const CheckedLine& line);
    Measure measure() const;

signals:
    void switched();

private:
    QToolButton* m_area;
};

} // namespace taktline::ui
