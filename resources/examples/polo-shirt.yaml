# An invented example: the product, its tasks and all figures are made up.
taktline: 2
name: Polo shirt (invented example)
units: {time: min}
loads:
  - {id: strain, name: Strain, unit: points}
equipment:
  - {id: lockstitch, name: Single-needle lockstitch}
  - {id: overlock, name: Four-thread overlock}
  - {id: coverstitch, name: Coverstitch}
  - {id: buttonhole, name: Buttonhole machine}
  - {id: button, name: Button sewer}
  - {id: press, name: Fusing press}
tasks:
  - {id: 1, name: Mark placket, time: 0.22, loads: {strain: 1}}
  - {id: 2, name: Fuse placket, time: 0.25, after: [1], equipment: [press], loads: {strain: 2}}
  - {id: 3, name: Attach placket, time: 0.62, after: [2], equipment: [lockstitch], loads: {strain: 2}}
  - {id: 4, name: Cut and turn placket, time: 0.3, after: [3], loads: {strain: 2}}
  - {id: 5, name: Close placket box, time: 0.78, after: [4], equipment: [lockstitch], loads: {strain: 3}}
  - {id: 6, name: Join shoulders, time: 0.42, after: [5], equipment: [overlock], loads: {strain: 2}}
  - {id: 7, name: Topstitch shoulders, time: 0.34, after: [6], equipment: [coverstitch], loads: {strain: 1}}
  - {id: 8, name: Trim collar, time: 0.18, equipment: [overlock], loads: {strain: 1}}
  - {id: 9, name: Attach collar, time: 0.74, after: [7, 8], equipment: [overlock], loads: {strain: 3}}
  - {id: 10, name: Attach neck tape, time: 0.4, after: [9], equipment: [lockstitch], loads: {strain: 2}}
  - {id: 11, name: Close neck tape with label, time: 0.66, after: [10], equipment: [lockstitch], loads: {strain: 2}}
  - {id: 12, name: Attach cuffs, time: 0.48, equipment: [overlock], loads: {strain: 2}}
  - {id: 13, name: Topstitch cuffs, time: 0.36, after: [12], equipment: [coverstitch], loads: {strain: 1}}
  - {id: 14, name: Set sleeves, time: 0.86, after: [11, 13], equipment: [overlock], loads: {strain: 4}}
  - {id: 15, name: Topstitch armholes, time: 0.52, after: [14], equipment: [coverstitch], loads: {strain: 2}}
  - {id: 16, name: Tack care label, time: 0.15, equipment: [lockstitch], loads: {strain: 1}}
  - {id: 17, name: Close sides, time: 1.12, after: [15, 16], equipment: [overlock], loads: {strain: 4}}
  - {id: 18, name: Tape side vents, time: 0.95, after: [17], equipment: [lockstitch], loads: {strain: 3}}
  - {id: 19, name: Tack cuffs, time: 0.28, after: [17], equipment: [lockstitch], loads: {strain: 1}}
  - {id: 20, name: Hem bottom, time: 0.58, after: [18], equipment: [coverstitch], loads: {strain: 3}}
  - {id: 21, name: Sew buttonholes, time: 0.32, after: [11], equipment: [buttonhole], loads: {strain: 1}}
  - {id: 22, name: Sew buttons, time: 0.35, after: [21], equipment: [button], loads: {strain: 1}}
  - {id: 23, name: Trim threads, time: 0.55, after: [19, 20, 22], loads: {strain: 2}}
  - {id: 24, name: Inspect and fold, time: 0.6, after: [23], loads: {strain: 3}}
studies:
  - name: Operators against output
    minimize: [operators, cycle_time]
    limits: {cycle_time: 1, operators: 26, equipment_kinds: 1}
    max_copies: 3
  - name: Fewest operators for 750 shirts a shift
    minimize: [operators]
    limits: {cycle_time: 0.64, equipment_kinds: 1, "load:strain": 7}
    max_copies: 3
  - name: Most output from 20 operators
    minimize: [cycle_time]
    limits: {operators: 20, equipment_kinds: 1}
    max_copies: 3
