# An invented line: the products and all their figures are made up.
taktline: 1
name: Coffee machines (invented example)
units: {time: s, area: m}
products:
  - {id: Basic, share: 50}
  - {id: Latte, share: 30}
  - {id: Bean, share: 20}
tasks:
  - {id: "10", name: Place base on carrier, time: 8, area: 0.8, category: necessary}
  - {id: "20", name: Fit rubber feet, time: 10, area: 0.2, after: ["10"], category: value_adding}
  - {id: "30", name: Fetch boiler from rack, time: 6.8, times: {Basic: 6, Latte: 6, Bean: 10}, area: 0.6, after: ["10"], category: waste}
  - {id: "40", name: Mount boiler, time: 19.6, times: {Basic: 18, Latte: 18, Bean: 26}, area: 0.8, after: ["30"], category: value_adding}
  - {id: "50", name: Mount pump, time: 16, area: 0.5, after: ["20"], category: value_adding}
  - {id: "60", name: Fit steam valve, time: 7, times: {Latte: 14, Bean: 14}, area: 0.4, after: ["40"], category: value_adding}
  - {id: "70", name: Connect hoses, time: 18.6, times: {Basic: 14, Latte: 20, Bean: 28}, area: 0.3, after: ["40", "50"], category: value_adding}
  - {id: "80", name: Test for leaks, time: 13.5, times: {Basic: 12, Latte: 15, Bean: 15}, area: 0.7, after: ["60", "70"], category: necessary}
  - {id: "90", name: Unpack grinder, time: 2.4, times: {Bean: 12}, area: 0.6, after: ["10"], category: waste}
  - {id: "100", name: Mount grinder, time: 6, times: {Bean: 30}, area: 0.7, after: ["90", "20"], category: value_adding}
  - {id: "110", name: Fit brew unit, time: 20.8, times: {Basic: 20, Latte: 20, Bean: 24}, area: 0.6, after: ["80"], category: value_adding}
  - {id: "120", name: Lay wiring harness, time: 21.2, times: {Basic: 18, Latte: 22, Bean: 28}, area: 0.4, after: ["50", "100"], category: value_adding}
  - {id: "130", name: Fit control board, time: 14, area: 0.3, after: ["120"], category: value_adding}
  - {id: "140", name: Walk for front panel, time: 7, area: 0.2, after: ["10"], category: waste}
  - {id: "150", name: Fit display, time: 6.2, times: {Latte: 10, Bean: 16}, area: 0.3, after: ["130", "140"], category: value_adding}
  - {id: "160", name: Fit buttons, time: 7.8, times: {Basic: 12, Latte: 6}, area: 0.2, after: ["130", "140"], category: value_adding}
  - {id: "170", name: Fit milk frother, time: 11, times: {Latte: 22, Bean: 22}, area: 0.5, after: ["80"], category: value_adding}
  - {id: "180", name: Close side panels, time: 20, area: 1, after: ["110", "150", "160"], category: value_adding}
  - {id: "190", name: Fit bean hopper, time: 2, times: {Bean: 10}, area: 0.5, after: ["180"], category: value_adding}
  - {id: "200", name: Fit water tank, time: 8, area: 0.6, after: ["180"], category: value_adding}
  - {id: "210", name: Test electrical safety, time: 16, area: 0.6, after: ["170", "180"], category: necessary}
  - {id: "220", name: Brew a test cup, time: 22.2, times: {Basic: 18, Latte: 24, Bean: 30}, area: 0.8, after: ["190", "200", "210"], category: necessary}
  - {id: "230", name: Wipe off fingerprints, time: 9, area: 0.1, after: ["220"], category: waste}
  - {id: "240", name: Add manual and scoop, time: 6, area: 0.3, after: ["220"], category: necessary}
  - {id: "250", name: Pack in carton, time: 18, area: 1.2, after: ["230", "240"], category: necessary}
current_line:
  - {name: Base, tasks: ["10", "20", "30", "40", "90", "100"]}
  - {name: Water, tasks: ["50", "60", "70", "80"]}
  - {name: Wiring, tasks: ["110", "120", "130"]}
  - {name: Front, tasks: ["140", "150", "160", "170", "180"]}
  - {name: Test, tasks: ["190", "200", "210", "220"]}
  - {name: Pack, tasks: ["230", "240", "250"]}
studies:
  - {name: Each product within 110 %, minimize: [stations, area], limits: {cycle_time: 56}, product_cap: 110%}
  - {name: The mix alone, minimize: [stations, area], limits: {cycle_time: 56}}
  - {name: Stations against output, minimize: [stations, cycle_time], limits: {stations: 10}}
