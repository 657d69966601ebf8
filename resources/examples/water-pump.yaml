# An invented example: the product, its tasks and all figures are made up.
taktline: 2
name: Water pump (invented example)
units: {time: s}
tasks:
  - {id: A, name: Wash housing, time: 9, walk: 2, machine_time: 24}
  - {id: B, name: Press in bearing, time: 12, walk: 2, machine_time: 10, after: [A]}
  - {id: C, name: Fit circlip, time: 8, walk: 1, after: [B]}
  - {id: D, name: Press in shaft, time: 14, walk: 2, machine_time: 12, after: [C]}
  - {id: E, name: Grease seal seat, time: 6, walk: 1, after: [D]}
  - {id: F, name: Press in seal, time: 15, walk: 2, machine_time: 9, after: [E]}
  - {id: G, name: Balance impeller, time: 10, walk: 3, machine_time: 22}
  - {id: H, name: Press on impeller, time: 17, walk: 2, machine_time: 11, after: [F, G]}
  - {id: I, name: Gauge clearance, time: 11, walk: 1, after: [H]}
  - {id: J, name: Press on hub, time: 16, walk: 2, machine_time: 12, after: [I]}
  - {id: K, name: Lay gasket, time: 7, walk: 1, after: [J]}
  - {id: L, name: Bolt on cover, time: 21, walk: 2, after: [K]}
  - {id: M, name: Fit hose stub, time: 9, walk: 1, after: [L]}
  - {id: N, name: Leak test, time: 8, walk: 2, machine_time: 26, after: [M]}
  - {id: O, name: Spin test, time: 7, walk: 2, machine_time: 18, after: [N]}
  - {id: P, name: Mark by laser, time: 5, walk: 1, machine_time: 8, after: [O]}
  - {id: Q, name: Cap the ports, time: 6, walk: 1, after: [P]}
  - {id: R, name: Inspect and pack, time: 13, walk: 3, after: [Q]}
studies:
  - {name: Operators against output, minimize: [stations, cycle_time], limits: {cycle_time: 100}, shape: u}
  - {name: A U at a takt of 50 s, minimize: [stations], limits: {cycle_time: 50}, shape: u}
  - {name: Straight at a takt of 50 s, minimize: [stations], limits: {cycle_time: 50}}
