# An invented line that builds control boxes. The people are roles, and nobody real.
# Two of them are away today. The first study weighs output against the tasks that have to move.
taktline: 2
name: Control box (invented)
units: {time: s}
tasks:
  - {id: A, name: Unpack housing, time: 18}
  - {id: B, name: Drill cable entries, time: 32, after: [A], skill: machining}
  - {id: C, name: Deburr and clean, time: 14, after: [B]}
  - {id: D, name: Fit glands, time: 22, after: [C]}
  - {id: E, name: Cut rails, time: 20, skill: machining}
  - {id: F, name: Screw rails to plate, time: 24, after: [E]}
  - {id: G, name: Clip on terminals, time: 26, after: [F]}
  - {id: H, name: Mount contactors, time: 21, after: [F]}
  - {id: I, name: Solder board leads, time: 38, skill: soldering}
  - {id: J, name: Mount board, time: 16, after: [F, I]}
  - {id: K, name: Crimp wire set, time: 30, skill: wiring}
  - {id: L, name: Wire power side, time: 42, after: [G, H, K], skill: wiring}
  - {id: M, name: Wire control side, time: 45, after: [G, J, K], skill: wiring}
  - {id: N, name: Set plate in housing, time: 19, after: [D, L, M]}
  - {id: O, name: Fit door switches, time: 23, after: [C]}
  - {id: P, name: Solder switch leads, time: 27, after: [O], skill: soldering}
  - {id: Q, name: Hang door, time: 17, after: [N, P]}
  - {id: R, name: Connect earth, time: 15, after: [Q], skill: wiring}
  - {id: S, name: Insulation test, time: 28, after: [R], skill: testing}
  - {id: T, name: Function test, time: 36, after: [S], skill: testing}
  - {id: U, name: Stick on labels, time: 12, after: [Q]}
  - {id: V, name: Pack, time: 25, after: [T, U]}
staff:
  - {id: P1, name: Machinist, skills: {machining: 1.1}}
  - {id: P2, name: Fitter 1, skills: {machining: 0.8, wiring: 0.8}}
  - {id: P3, name: Solderer, efficiency: 0.9, skills: {soldering: 1.1, wiring: 0.9}}
  - {id: P4, name: Wirer 1, skills: {wiring: 1.2, testing: 0.8}, absent: true}
  - {id: P5, name: Wirer 2, skills: {soldering: 0.8, wiring: 1}}
  - {id: P6, name: Fitter 2, efficiency: 1.1, skills: {soldering: 1}, absent: true}
  - {id: P7, name: Tester, skills: {testing: 1, wiring: 0.8}}
  - {id: P8, name: Packer, skills: {testing: 0.8}, cannot: [N]}
  - {id: P9, name: Trainee, efficiency: 0.8, skills: {wiring: 0.6}}
current_line:
  - {tasks: [A, B, E], staff: [P1]}
  - {tasks: [F, G, H], staff: [P2]}
  - {tasks: [I, K], staff: [P3]}
  - {tasks: [C, D, L], staff: [P4]}
  - {tasks: [J, M], staff: [P5]}
  - {tasks: [N, O, P], staff: [P6]}
  - {tasks: [Q, R, S], staff: [P7]}
  - {tasks: [T, U, V], staff: [P8]}
studies:
  - {name: This morning, minimize: [cycle_time, moves], staff: true, rebalance: true}
  - {name: From scratch, minimize: [operators, cycle_time], staff: true}
