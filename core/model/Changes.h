#pragma once

#include "core/model/Evaluator.h"

namespace taktline {

struct Relocation {
    TaskIndex task = 0;
    /// 0 for a task that is new to the line.
    int from = 0;
    int to = 0;

    bool operator==(const Relocation&) const = default;
};

struct Purchase {
    int station = 0;
    UnitIndex unit = 0;

    bool operator==(const Purchase&) const = default;
};

/// The tasks that stand elsewhere than in the current line, by their new station and in working order.
std::vector<Relocation> movesOf(const CheckedLine& line, const Design& design);

/// Whether any task needs equipment that costs something.
bool hasPricedEquipment(const CheckedLine& line);

/// What the design has to buy, by station and then by position, movable equipment first. What costs nothing
/// is no purchase.
std::vector<Purchase> purchasesOf(const CheckedLine& line, const Evaluation& evaluation);

} // namespace taktline
