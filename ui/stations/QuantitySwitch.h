#pragma once

#include "ui/stations/StationBars.h"

#include <QWidget>

class QComboBox;
class QToolButton;

namespace taktline::ui {

/// Chooses whether a station chart shows time, floor space, a load, or time coloured by kind of work.
class QuantitySwitch : public QWidget {
    Q_OBJECT

public:
    /// `areaButtonName` is the object name of the second button.
    explicit QuantitySwitch(const QString& areaButtonName);

    /// Hides what the line has no data for.
    void offerFor(const CheckedLine& line);
    Objective quantity() const;
    bool showsKinds() const;

signals:
    void switched();

private:
    QToolButton* addButton(const QString& text, const QString& name);

    QToolButton* m_time = nullptr;
    QToolButton* m_area = nullptr;
    QToolButton* m_kinds = nullptr;
    QToolButton* m_load = nullptr;
    /// Which load, where there are several.
    QComboBox* m_loads;
};

} // namespace taktline::ui
