# An invented example: the product, its tasks and all figures are made up.
taktline: 1
name: Office chair (invented example)
units: {time: s, area: m²}
tasks:
  - {id: 1, name: Place star base, time: 14, area: 1.6}
  - {id: 2, name: Press in castors, time: 32, area: 0.8, after: [1]}
  - {id: 3, name: Insert gas lift, time: 17, area: 0.7, after: [1]}
  - {id: 4, name: Glue seat foam, time: 38, area: 2.0}
  - {id: 5, name: Staple seat cover, time: 56, area: 1.2, after: [4]}
  - {id: 6, name: Bolt on tilt mechanism, time: 44, area: 1.4, after: [5]}
  - {id: 7, name: Fit levers, time: 19, area: 0.4, after: [6]}
  - {id: 8, name: Stretch back mesh, time: 52, area: 1.8}
  - {id: 9, name: Clip in lumbar pad, time: 21, area: 0.6, after: [8]}
  - {id: 10, name: Fit headrest, time: 27, area: 0.9, after: [8]}
  - {id: 11, name: Bolt back to seat, time: 41, area: 0.6, after: [6, 9]}
  - {id: 12, name: Fit left armrest, time: 24, area: 0.8, after: [6]}
  - {id: 13, name: Fit right armrest, time: 24, area: 0.8, after: [6]}
  - {id: 14, name: Set seat on base, time: 16, area: 0.5, after: [2, 3, 7, 11]}
  - {id: 15, name: Test lift and tilt, time: 35, area: 1.5, after: [12, 13, 14]}
  - {id: 16, name: Steam the fabric, time: 22, area: 0.7, after: [14]}
  - {id: 17, name: Attach tag and manual, time: 12, area: 0.3, after: [15]}
  - {id: 18, name: Bag and box, time: 47, area: 2.4, after: [10, 16, 17]}
rules:
  together: [[12, 13]]  # one torque driver serves both armrests
  apart: [[4, 16]]      # steam spoils the glue
studies:
  - {name: Stations against output, minimize: [stations, cycle_time], limits: {cycle_time: 200}}
  - {name: Fewest stations for 40 an hour, minimize: [stations], limits: {cycle_time: 90}}
  - {name: "Do five stations make 30 an hour?", minimize: [], limits: {stations: 5, cycle_time: 120}}
