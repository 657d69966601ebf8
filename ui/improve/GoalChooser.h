#pragma once

#include "core/front/Advice.h"

#include <QTimer>
#include <QWidget>

class QRadioButton;

namespace taktline::ui {

class NumberField;

/// What a design should do better: a station less, an operator less, or a shorter takt.
class GoalChooser : public QWidget {
    Q_OBJECT

public:
    GoalChooser(const Line& line, Study study, Values values);

    Target target() const;

signals:
    void changed();

private:
    Study m_study;
    Values m_values;
    /// The last sound one that was typed.
    Decimal m_takt;
    QRadioButton* m_station;
    QRadioButton* m_operator;
    QRadioButton* m_shorter;
    NumberField* m_field;
    QTimer m_typing;
};

} // namespace taktline::ui
