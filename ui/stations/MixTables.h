#pragma once

#include "core/model/Evaluator.h"
#include "ui/common/TextTable.h"

#include <QCoreApplication>

namespace taktline::ui {

/// A design by product and by kind of work.
class MixTables {
    Q_DECLARE_TR_FUNCTIONS(MixTables)

public:
    /// Each product's time at each station, and which are over the takt. No rows without products.
    static TextTable productLoads(const CheckedLine& line, const Study& study, const Evaluation& evaluation);
    /// A sentence on which products exceed the takt where.
    static QString overloads(const CheckedLine& line, const Study& study, const Evaluation& evaluation);
    /// The shares of each station and of the line. No rows without categories.
    static TextTable workKinds(const CheckedLine& line, const Design& design);
};

} // namespace taktline::ui
