#pragma once

#include "core/model/Line.h"

namespace taktline::test {

/// Four invented tasks: A before B and C, and both before D.
inline Line sampleLine() {
    return {.units = {"s", "m", "EUR"},
            .tasks = {{.id = "A", .time = Decimal(10), .area = Decimal(1)},
                      {.id = "B",
                       .time = Decimal(30),
                       .area = Decimal(2),
                       .after = {"A"},
                       .position = "front",
                       .equipment = {"press"}},
                      {.id = "C",
                       .time = Decimal(20),
                       .area = Decimal(3),
                       .after = {"A"},
                       .position = "rear",
                       .equipment = {"press", "driver"}},
                      {.id = "D",
                       .time = Decimal(15),
                       .after = {"B", "C"},
                       .position = "front",
                       .equipment = {"driver"}}},
            .equipment = {{.id = "press", .cost = Decimal(900), .movable = false},
                          {.id = "driver", .cost = Decimal(120)}},
            .currentLine = {{.tasks = {"A", "B"}},
                            {.tasks = {"C"}, .down = true},
                            {.equipment = std::vector<InstalledUnit>{{.id = "driver"}}}}};
}

} // namespace taktline::test
