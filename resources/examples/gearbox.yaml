# An invented example: the product, its tasks and all figures are made up.
taktline: 1
name: Gearbox (invented example)
units: {time: s, money: EUR}
tasks:
  - {id: 1, name: Load housing, time: 22, equipment: [hoist]}
  - {id: 2, name: Press input bearing, time: 34, after: [1], equipment: [press]}
  - {id: 3, name: Press output bearing, time: 38, after: [1], equipment: [press]}
  - {id: 4, name: Fit magnet and drain plug, time: 17, after: [1], equipment: [driver]}
  - {id: 5, name: Shrink gear on input shaft, time: 46, equipment: [heater]}
  - {id: 6, name: Shrink gear on output shaft, time: 52, equipment: [heater]}
  - {id: 7, name: Fit circlips, time: 19, after: [5, 6]}
  - {id: 8, name: Insert input shaft, time: 27, after: [2, 7]}
  - {id: 9, name: Insert output shaft, time: 31, after: [3, 7], equipment: [hoist]}
  - {id: 10, name: Fit oil guide, time: 21, after: [4], equipment: [driver]}
  - {id: 11, name: Measure end float, time: 44, after: [8, 9], equipment: [gauge]}
  - {id: 12, name: Select and fit shims, time: 29, after: [11]}
  - {id: 13, name: Press cover bearings, time: 41, equipment: [press]}
  - {id: 14, name: Apply sealant, time: 33, after: [10, 12], equipment: [dispenser]}
  - {id: 15, name: Set cover, time: 24, after: [13, 14]}
  - {id: 16, name: Torque cover bolts, time: 58, after: [15], equipment: [nutrunner]}
  - {id: 17, name: Press shaft seals, time: 28, after: [16], equipment: [press]}
  - {id: 18, name: Fit breather, time: 14, after: [15], equipment: [driver]}
  - {id: 19, name: Fit speed sensor, time: 23, after: [15], equipment: [driver]}
  - {id: 20, name: Bolt on motor flange, time: 42, after: [17], equipment: [nutrunner]}
  - {id: 21, name: Leak test, time: 49, after: [17, 18, 19], equipment: [tester]}
  - {id: 22, name: Fill oil, time: 36, after: [21], equipment: [dispenser]}
  - {id: 23, name: Check backlash, time: 26, after: [20], equipment: [gauge]}
  - {id: 24, name: Label and unload, time: 25, after: [22, 23], equipment: [hoist]}
equipment:
  - {id: hoist, name: Hoist, cost: 2400}
  - {id: press, name: Bench press, cost: 5200}
  - {id: driver, name: Electric driver, cost: 450}
  - {id: heater, name: Induction heater, cost: 3100}
  - {id: gauge, name: Dial gauge rig, cost: 1800}
  - {id: dispenser, name: Fluid dispenser, cost: 2700}
  - {id: nutrunner, name: Nutrunner, cost: 3900}
  - {id: tester, name: Leak tester, cost: 6500}
current_line:
  - {name: OP10, tasks: [1, 2, 3]}
  - {name: OP20, tasks: [5, 6]}
  - {name: OP30, tasks: [4, 7, 8, 9]}
  - {name: OP40, tasks: [10, 11, 12], down: true}
  - {name: OP50, tasks: [13, 14, 15]}
  - {name: OP60, tasks: [16, 17, 18]}
  - {name: OP70, tasks: [19, 20, 23]}
  - {name: OP80, tasks: [21, 22, 24]}
studies:
  - {name: Recovery, minimize: [cycle_time, equipment_cost], limits: {cycle_time: 160}, rebalance: true}
  - {name: Least upheaval, minimize: [cycle_time, moves], limits: {cycle_time: 160}, rebalance: true}
