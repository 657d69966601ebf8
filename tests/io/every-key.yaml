# Invented data with every key of format 1, laid out as Taktline writes it.
taktline: 1
name: City bike
units: {time: s, area: m, money: EUR}
tasks:
  - {id: A, name: Clamp frame, time: 12.5, area: 1.5}
  - {id: B, name: Press bearings, time: 30, after: [A], position: front, equipment: [press]}
  - {id: C, name: "Fit fork, then test", time: 22, after: [A], equipment: [driver]}
equipment:
  - {id: press, name: Bearing press, cost: 900, movable: false}
  - {id: driver, cost: 120}
rules:
  apart: [[B, C]]
  together: [[A, B]]
  stations: {A: [1, 2]}
current_line:
  - {name: OP10, tasks: [A, B], equipment: [{id: press, position: front}]}
  - {name: OP20, tasks: [C], down: true}
  - {name: OP30, tasks: [], equipment: [driver]}
  - {tasks: [], equipment: []}
studies:
  - {name: Floor space, minimize: [stations, area], limits: {cycle_time: 45}}
  - {name: Breakdown, minimize: [cycle_time, equipment_cost, imbalance, moves], work: parallel, rebalance: true, method: other}
  - {name: Fit, minimize: [], limits: {stations: 3, cycle_time: 50, area: 2, equipment_cost: 0, imbalance: 0.25, moves: 1}, rebalance: true}
scenarios:
  - {name: Dear labour, importance: {stations: 1.5, area: 0.1}}
  - {name: Targets, goals: {stations: {equal: 23}, cycle_time: {at_least: 30}, area: {at_most: 3.8}, moves: {between: [1, 2]}}}
  - {name: Workable, bounds: {stations: [16, 40], area: {at_most: 5}}, shown: true}
costs: {station_per_year: 60000, area_per_year: 900, write_off_years: 5, hours_per_year: 3600}
designs:
  - {name: By hand, shortlisted: true, stations: [{name: OP10, tasks: [A, B]}, {tasks: []}, {tasks: [C]}]}
  - {name: Teams, work: parallel, rebalance: true, stations: [{tasks: [A, B, C], starts: [0, 12.5, 12.5]}]}
layout:
  A: [0, 0]
  B: [180, -40]
