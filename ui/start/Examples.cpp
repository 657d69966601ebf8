#include "ui/start/Examples.h"

#include <QCoreApplication>

namespace taktline::ui {

QList<Example> examples() {
    return {
        {":/examples/office-chair.yaml", "chair", QCoreApplication::translate("Examples", "Office chair"),
         QCoreApplication::translate("Examples",
                                     "A small line. How much faster does each extra station make it?")},
        {":/examples/city-bike.yaml", "bike", QCoreApplication::translate("Examples", "City bike"),
         QCoreApplication::translate(
             "Examples",
             "A fixed takt. Fewer stations or less floor space, and how does today's line compare?")},
        {":/examples/washing-machine.yaml", "washer",
         QCoreApplication::translate("Examples", "Washing machine"),
         QCoreApplication::translate(
             "Examples",
             "A longer line with rules. Stations, cycle time and floor space weighed all at once.")},
        {":/examples/gearbox.yaml", "gearbox", QCoreApplication::translate("Examples", "Gearbox"),
         QCoreApplication::translate("Examples",
                                     "A station is down. How much output does each purchase win back?")},
        {":/examples/city-bus.yaml", "bus", QCoreApplication::translate("Examples", "City bus"),
         QCoreApplication::translate(
             "Examples", "Teams work in parallel. Stations, even work and equipment cost at a takt.")},
        {":/examples/coffee-machines.yaml", "cup", QCoreApplication::translate("Examples", "Coffee machines"),
         QCoreApplication::translate(
             "Examples", "Three products on one line. What does it cost to keep each near the takt?")},
        {":/examples/polo-shirt.yaml", "shirt", QCoreApplication::translate("Examples", "Polo shirt"),
         QCoreApplication::translate(
             "Examples", "Sewing, with operations longer than the takt. How many operators and machines?")},
        {":/examples/water-pump.yaml", "cell", QCoreApplication::translate("Examples", "Water pump"),
         QCoreApplication::translate(
             "Examples",
             "A U-shaped cell with machines that run alone. How many operators for which output?")},
        {":/examples/van-cab.yaml", "van", QCoreApplication::translate("Examples", "Van cab"),
         QCoreApplication::translate(
             "Examples", "A two-sided line. How many operators, and where do they wait for each other?")},
        {":/examples/control-box.yaml", "staff", QCoreApplication::translate("Examples", "Control box"),
         QCoreApplication::translate(
             "Examples", "A skill matrix, and two people are away. Who stands where, and which tasks move?")},
    };
}

} // namespace taktline::ui
