# An invented example: the product, its tasks and all figures are made up.
taktline: 1
name: Washing machine (invented example)
units: {time: s, area: m²}
tasks:
  - {id: T1, name: Load rear tub, time: 14, area: 3}
  - {id: T2, name: Press bearings, time: 28, area: 2, after: [T1]}
  - {id: T3, name: Grease shaft seal, time: 16, area: 1, after: [T2]}
  - {id: T4, name: Insert drum, time: 26, area: 4, after: [T3]}
  - {id: T5, name: Lay tub gasket, time: 18, area: 1, after: [T4]}
  - {id: T6, name: Close the tub, time: 42, area: 3, after: [T5]}
  - {id: T7, name: Fit heater, time: 22, area: 1, after: [T6]}
  - {id: T8, name: Fit pulley, time: 18, area: 1, after: [T4]}
  - {id: T9, name: Bolt on motor, time: 34, area: 2, after: [T6]}
  - {id: T10, name: Fit belt, time: 12, area: 1, after: [T8, T9]}
  - {id: T11, name: Bolt on top weight, time: 30, area: 3, after: [T6]}
  - {id: T12, name: Bolt on front weight, time: 32, area: 3, after: [T6]}
  - {id: T13, name: Clamp sump hose, time: 20, area: 1, after: [T6]}
  - {id: C1, name: Load cabinet, time: 16, area: 4}
  - {id: C2, name: Screw in feet, time: 20, area: 1, after: [C1]}
  - {id: C3, name: Fit drain pump, time: 24, area: 1, after: [C1]}
  - {id: C4, name: Fit dampers, time: 22, area: 1, after: [C2]}
  - {id: C5, name: Lay wiring harness, time: 44, area: 2, after: [C1]}
  - {id: M1, name: Lower tub into cabinet, time: 36, area: 4, after: [T7, T10, T11, T12, T13, C3, C4]}
  - {id: M2, name: Hook on springs, time: 18, area: 1, after: [M1]}
  - {id: M3, name: Pin dampers, time: 20, area: 0, after: [M2]}
  - {id: W1, name: Connect pump, time: 16, area: 0, after: [M3]}
  - {id: W2, name: Fit inlet valves, time: 22, area: 1, after: [M2]}
  - {id: W3, name: Fit dispenser, time: 28, area: 2, after: [W2]}
  - {id: W4, name: Fit pressure switch, time: 14, area: 1, after: [M2]}
  - {id: W5, name: Route drain hose, time: 18, area: 1, after: [W1]}
  - {id: E1, name: Plug in motor and heater, time: 24, area: 0, after: [C5, M3]}
  - {id: E2, name: Fit control board, time: 26, area: 1, after: [C5, M2]}
  - {id: E3, name: Fit mains cord, time: 20, area: 1, after: [C5]}
  - {id: F1, name: Fit front panel, time: 34, area: 3, after: [W1, E1]}
  - {id: F2, name: Fit door lock, time: 14, area: 1, after: [F1]}
  - {id: F3, name: Seat door bellows, time: 38, area: 2, after: [F2]}
  - {id: F4, name: Hang door, time: 26, area: 3, after: [F3]}
  - {id: F5, name: Fit control panel, time: 30, area: 2, after: [F1, W3, E2]}
  - {id: Q1, name: High-voltage test, time: 24, area: 2, after: [E3, F5, W4]}
  - {id: Q2, name: Leak and spin test, time: 48, area: 4, after: [Q1, F4, W5]}
  - {id: P1, name: Fit transit bolts, time: 22, area: 1, after: [Q2]}
  - {id: P2, name: Fit lid and back, time: 32, area: 3, after: [Q2]}
  - {id: P3, name: Add labels and manual, time: 14, area: 1, after: [Q2]}
  - {id: P4, name: Wrap and strap, time: 36, area: 4, after: [P1, P2, P3]}
rules:
  together: [[M1, M2]]  # the hoist holds the tub until it hangs on its springs
  apart: [[Q1, Q2]]     # high voltage stays away from water
  stations: {T1: [1, 2]} # the tub conveyor reaches the first two stations only
studies:
  - {name: "Stations, output and space", minimize: [stations, cycle_time, area], limits: {cycle_time: 120, area: 12}}
  - {name: Floor space at 40 an hour, minimize: [stations, area], limits: {cycle_time: 90}}
  - {name: Output of twelve stations, minimize: [cycle_time, area], limits: {stations: 12}}
