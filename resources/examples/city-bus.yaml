# An invented example: the product, its tasks and all figures are made up.
taktline: 1
name: City bus (invented example)
units: {time: min, money: EUR}
tasks:
  - {id: 1, name: Route air lines, time: 35, position: Underfloor, equipment: [pit]}
  - {id: 2, name: Lay main harness, time: 50, position: Interior}
  - {id: 3, name: Seal roof seams, time: 30, position: Roof, equipment: [platform, glue]}
  - {id: 4, name: Bond side panels, time: 45, position: Sides, equipment: [glue]}
  - {id: 5, name: Mount front axle, time: 40, after: [1], position: Underfloor, equipment: [pit, torque]}
  - {id: 6, name: Mount drive axle, time: 55, after: [1], position: Underfloor, equipment: [pit, torque]}
  - {id: 7, name: Glue floor covering, time: 40, after: [2], position: Interior, equipment: [glue]}
  - {id: 8, name: Set air conditioner, time: 35, after: [3], position: Roof, equipment: [platform, crane]}
  - {id: 9, name: Set battery packs, time: 50, after: [3], position: Roof, equipment: [platform, crane, torque]}
  - {id: 10, name: Bond windows, time: 55, after: [4], position: Sides, equipment: [glue, lifter]}
  - {id: 11, name: Connect traction cables, time: 30, after: [6, 9], position: Underfloor, equipment: [pit]}
  - {id: 12, name: Fit ceiling panels, time: 45, after: [2, 8], position: Interior}
  - {id: 13, name: Hang doors, time: 40, after: [4, 7], position: Sides, equipment: [lifter]}
  - {id: 14, name: Fit driver's cab, time: 45, after: [5, 7], position: Interior}
  - {id: 15, name: Fit roof fairings, time: 25, after: [8, 9], position: Roof, equipment: [platform]}
  - {id: 16, name: Bolt in seats, time: 50, after: [7, 12], position: Interior, equipment: [torque]}
  - {id: 17, name: Fit wheels, time: 25, after: [5, 6], position: Sides, equipment: [torque]}
  - {id: 18, name: Fit lamps and mirrors, time: 30, after: [10], position: Sides}
  - {id: 19, name: Fill and bleed coolant, time: 25, after: [11], position: Underfloor}
  - {id: 20, name: Test high voltage, time: 30, after: [11, 14, 15], position: Interior, equipment: [tester]}
equipment:
  - {id: pit, name: Work pit, cost: 18000, movable: false}
  - {id: platform, name: Roof platform, cost: 14000, movable: false}
  - {id: crane, name: Overhead crane, cost: 26000}
  - {id: glue, name: Adhesive pump, cost: 7000}
  - {id: torque, name: Torque station, cost: 9000}
  - {id: lifter, name: Vacuum lifter, cost: 5000}
  - {id: tester, name: Insulation tester, cost: 4000}
studies:
  - name: Teams at work
    minimize: [stations, imbalance, equipment_cost]
    limits: {stations: 6, cycle_time: 135}
    work: parallel
