#pragma once

#include "core/model/Evaluator.h"
#include "ui/common/TextTable.h"

#include <QCoreApplication>

namespace taktline::ui {

/// What it takes to put a design in place.
class ChangeTables {
    Q_DECLARE_TR_FUNCTIONS(ChangeTables)

public:
    static TextTable moves(const CheckedLine& line, const Design& design);
    static TextTable purchases(const CheckedLine& line, const Study& study, const Evaluation& evaluation);
    /// "3", or "3 · OP30" where the current line names it.
    static QString station(const CheckedLine& line, int number);
};

} // namespace taktline::ui
