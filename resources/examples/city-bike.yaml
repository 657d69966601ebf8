# An invented example: the product, its tasks and all figures are made up.
taktline: 1
name: City bike (invented example)
units: {time: s, area: m²}
tasks:
  - {id: 1, name: Clamp frame, time: 24, area: 3.0}
  - {id: 2, name: Chase threads, time: 38, area: 0.4, after: [1]}
  - {id: 3, name: Press headset cups, time: 34, area: 1.4, after: [1]}
  - {id: 4, name: Fit bottom bracket, time: 46, area: 0.7, after: [2]}
  - {id: 5, name: Route inner cables, time: 72, area: 0.5, after: [1]}
  - {id: 6, name: Fit fork, time: 48, area: 1.9, after: [3]}
  - {id: 7, name: Fit stem, time: 26, area: 0.6, after: [6]}
  - {id: 8, name: Fit handlebar, time: 32, area: 1.3, after: [7]}
  - {id: 9, name: Fit cranks, time: 44, area: 1.1, after: [4]}
  - {id: 10, name: Mount front tyre, time: 52, area: 2.6}
  - {id: 11, name: Mount rear tyre, time: 52, area: 2.6}
  - {id: 12, name: Fit sprocket, time: 22, area: 0.4, after: [11]}
  - {id: 13, name: Fit front mudguard, time: 36, area: 1.7, after: [6]}
  - {id: 14, name: Fit rear mudguard, time: 42, area: 1.8, after: [1]}
  - {id: 15, name: Fit front wheel, time: 28, area: 2.2, after: [10, 13]}
  - {id: 16, name: Fit rear wheel, time: 40, area: 2.2, after: [12, 14]}
  - {id: 17, name: Fit chain, time: 36, area: 0.5, after: [9, 16]}
  - {id: 18, name: Tension chain, time: 25, area: 0.2, after: [17]}
  - {id: 19, name: Fit chain guard, time: 33, area: 1.2, after: [18]}
  - {id: 20, name: Fit levers and shifter, time: 45, area: 0.8, after: [8]}
  - {id: 21, name: Fit brakes, time: 58, area: 0.9, after: [15, 16]}
  - {id: 22, name: Connect cables, time: 64, area: 0.3, after: [5, 20, 21]}
  - {id: 23, name: Fit grips and bell, time: 27, area: 0.5, after: [20]}
  - {id: 24, name: Fit rack, time: 49, area: 2.4, after: [16]}
  - {id: 25, name: Wire the lights, time: 68, area: 0.8, after: [5, 15, 24]}
  - {id: 26, name: Fit kickstand, time: 21, area: 0.7, after: [16]}
  - {id: 27, name: Fit saddle, time: 29, area: 1.5, after: [1]}
  - {id: 28, name: Adjust brakes, time: 47, area: 0.2, after: [22]}
  - {id: 29, name: Adjust gears, time: 55, area: 0.2, after: [18, 22]}
  - {id: 30, name: Apply decals, time: 31, area: 0.4, after: [19]}
  - {id: 31, name: Final check, time: 66, area: 1.8, after: [23, 25, 26, 27, 28, 29]}
  - {id: 32, name: Box with pedals, time: 61, area: 3.4, after: [30, 31]}
rules:
  together: [[17, 18]]  # a slack chain would come off in transit
  apart: [[2, 30]]      # cutting oil keeps decals from sticking
  stations: {1: [1, 1]} # the frames arrive at the head of the line
current_line:
  - {name: OP10, tasks: [1, 2, 3, 4]}
  - {name: OP20, tasks: [5, 6, 7]}
  - {name: OP30, tasks: [8, 9, 10]}
  - {name: OP40, tasks: [11, 12, 13, 14]}
  - {name: OP50, tasks: [15, 16, 17, 18]}
  - {name: OP60, tasks: [19, 20, 21]}
  - {name: OP70, tasks: [22, 23, 24]}
  - {name: OP80, tasks: [25, 26, 27]}
  - {name: OP90, tasks: [28, 29, 30]}
  - {name: OP100, tasks: [31, 32]}
studies:
  - {name: Stations against floor space, minimize: [stations, area], limits: {cycle_time: 200}}
  - {name: Stations against output, minimize: [stations, cycle_time], limits: {cycle_time: 300}}
  - {name: Fastest with today's stations, minimize: [cycle_time], limits: {stations: 10}}
