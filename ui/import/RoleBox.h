#pragma once

#include "core/io/table/ImportOptions.h"

#include <QComboBox>

namespace taktline::ui {

/// The choice of what a column is read as.
class RoleBox : public QComboBox {
    Q_OBJECT

public:
    explicit RoleBox(io::Role role);

    io::Role role() const { return static_cast<io::Role>(currentData().toInt()); }
};

} // namespace taktline::ui
