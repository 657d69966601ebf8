# An invented example: the product, its tasks and all figures are made up.
taktline: 2
name: Van cab (invented example)
units: {time: s}
tasks:
  - {id: T1, name: Lay main harness, time: 48}
  - {id: T2, name: Plug left floor loom, time: 22, side: left, after: [T1]}
  - {id: T3, name: Plug right floor loom, time: 25, side: right, after: [T1]}
  - {id: T4, name: Fit pedal box, time: 41, side: left}
  - {id: T5, name: Fit heater unit, time: 46, side: right}
  - {id: T6, name: Glue sound mats, time: 30, after: [T2, T3]}
  - {id: T7, name: Lift in dashboard, time: 35, people: 2, after: [T4, T5, T6]}
  - {id: T8, name: Bolt dashboard left, time: 24, side: left, after: [T7]}
  - {id: T9, name: Bolt dashboard right, time: 24, side: right, after: [T7]}
  - {id: T10, name: Fit steering column, time: 44, side: left, after: [T8]}
  - {id: T11, name: Fit glove box, time: 19, side: right, after: [T9]}
  - {id: T12, name: Fit passenger airbag, time: 33, side: right, after: [T9]}
  - {id: T13, name: Raise headliner, time: 38, people: 2, after: [T1]}
  - {id: T14, name: Clip left pillar trim, time: 21, side: left, after: [T13]}
  - {id: T15, name: Clip right pillar trim, time: 21, side: right, after: [T13]}
  - {id: T16, name: Fit roof lamp, time: 14, after: [T13]}
  - {id: T17, name: Lay carpet, time: 36, after: [T10, T11]}
  - {id: T18, name: Fit centre console, time: 29, after: [T17]}
  - {id: T19, name: Bolt driver seat, time: 42, side: left, after: [T14, T18]}
  - {id: T20, name: Bolt passenger bench, time: 51, side: right, after: [T12, T15, T18]}
  - {id: T21, name: Fit steering wheel, time: 27, side: left, after: [T10]}
  - {id: T22, name: Test electrics, time: 32, after: [T16, T19, T20, T21]}
studies:
  - {name: Operators against output, minimize: [operators, cycle_time], limits: {cycle_time: 170, stations: 6}, work: two_sided}
  - {name: Two sides at a takt of 120 s, minimize: [stations, operators], limits: {cycle_time: 120}, work: two_sided}
  - {name: Crews of three, minimize: [stations, operators], limits: {cycle_time: 120}, work: crew, crew_size: 3}
