#pragma once

#include "core/front/Simulated.h"
#include "core/model/Line.h"

#include <QWidget>

class QSpinBox;

namespace taktline::ui {

/// The options of a simulation, in a row.
class SimulationForm : public QWidget {
    Q_OBJECT

public:
    SimulationForm(const Line& line, const SimulationOptions& options);

    SimulationOptions options() const;

signals:
    void changed();

private:
    QSpinBox* addField(const char* name, const QString& label, const QString& help, std::pair<int, int> range,
                       int value);

    QSpinBox* m_buffer = nullptr;
    QSpinBox* m_variation = nullptr;
    QSpinBox* m_units = nullptr;
    QSpinBox* m_seed = nullptr;
};

} // namespace taktline::ui
