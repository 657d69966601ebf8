#pragma once

#include "core/engine/ProductTally.h"
#include "core/engine/general/DraftDesign.h"
#include "core/engine/mixed/Rota.h"
#include "core/engine/mixed/Terms.h"

namespace taktline::engine {

class [[deprecated("Use DraftDesign.")]] Draft : public DraftDesign {
public:
    struct Totals : DraftDesign::Totals {
        AdditiveCosts outlay;
        Amount excessOnProducts = 0;
    };

    Draft(const GeneralInstance& plant, const Constraints& terms, const Plan& start)
        : DraftDesign(plant, terms, start) {
        copyTotals();
    }

    const Totals& totals() const {
        return m_copy;
    }
    bool shift(Block block, int station) {
        return copyTotals(DraftDesign::shift(block, station));
    }
    bool retime(Random & random) {
        return copyTotals(DraftDesign::retime(random));
    }
    void undo() {
        DraftDesign::undo();
        copyTotals();
    }

private:
    bool copyTotals(bool result = true) {
        const DraftDesign::Totals& now = DraftDesign::totals();
        m_copy = {now, now.costs, now.excessOnSides};
        return result;
    }

    Totals m_copy;
};

} // namespace taktline::engine
