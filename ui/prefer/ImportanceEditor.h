#pragma once

#include "core/model/Metric.h"
#include "core/model/Study.h"
#include "ui/prefer/RangeRow.h"

namespace taktline::ui {

using Importance = PerObjective<std::optional<Decimal>>;

/// Branke's units of importance: for each of two objectives, what one unit of it is at least worth in the
/// other.
class ImportanceEditor : public QWidget {
    Q_OBJECT

public:
    ImportanceEditor();

    void setImportance(const Scenario& scenario, const Study& study, const PerObjective<Extent>& extents,
                       const Metrics& metrics);

signals:
    void edited(const taktline::ui::Importance& importance);

private:
    struct Side {
        Objective objective = Objective::Stations;
        /// The importance at the middle of the slider: the front's own average rate.
        double middle = 1;
        QComboBox* choice = nullptr;
        NumberField* field = nullptr;
        QSlider* slider = nullptr;
    };

    static Decimal valueAt(const Side& side, int position);
    void slide(Side& side, Side& other, int position);
    void announce();

    std::array<Side, 2> m_sides;
    std::vector<Objective> m_objectives;
};

} // namespace taktline::ui
