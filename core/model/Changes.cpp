#include "core/model/Changes.h"

#include <algorithm>

namespace taktline {

std::vector<Relocation> movesOf(const CheckedLine& line, const Design& design) {
    std::vector<Relocation> moves;
    for (const Station& station : design.stations)
        for (const TaskIndex task : station.tasks)
            if (line.currentStation(task) != station.number)
                moves.push_back({task, line.currentStation(task), station.number});
    return moves;
}

bool hasPricedEquipment(const CheckedLine& line) {
    return std::ranges::any_of(line.units(), [](const EquipmentUnit& unit) { return unit.cost > Decimal(); });
}

std::vector<Purchase> purchasesOf(const CheckedLine& line, const Evaluation& evaluation) {
    std::vector<Purchase> purchases;
    for (const StationFigures& station : evaluation.stations)
        for (const UnitIndex unit : station.unitsToBuy)
            if (line.units()[unit].cost > Decimal())
                purchases.push_back({station.number, unit});
    std::ranges::sort(purchases, {}, [&](const Purchase& purchase) {
        const EquipmentUnit& unit = line.units()[purchase.unit];
        return std::tuple(purchase.station, !line.data().equipment[unit.equipment].movable, unit.position,
                          unit.equipment);
    });
    return purchases;
}

} // namespace taktline
