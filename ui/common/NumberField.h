#pragma once

#include "core/model/Decimal.h"

#include <QLineEdit>

namespace taktline::ui {

/// A field for a number of at least zero, or for none. While it holds anything else it is marked and says
/// why.
class NumberField : public QLineEdit {
    Q_OBJECT

public:
    /// The user types the value times `displayFactor`.
    explicit NumberField(int displayFactor = 1);

    /// Leaves the text alone if it already spells the value, so that typing is not disturbed.
    void setValue(const std::optional<Decimal>& value);
    const std::optional<Decimal>& value() const { return m_value; }
    bool isValid() const { return m_valid; }

signals:
    /// The user has typed; see `isValid`.
    void typed();

private:
    void read();
    void setValid(bool valid);

    int m_factor;
    std::optional<Decimal> m_value;
    bool m_valid = true;
};

} // namespace taktline::ui
