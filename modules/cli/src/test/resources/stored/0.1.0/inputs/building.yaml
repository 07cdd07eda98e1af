building:
  frequency_mhz: 2600
  plan: {walls: [{material: brick, points: [[0, 0], [8, 0], [8, 4], [0, 4], [0, 0]]}]}
  transmitters: [{name: east, position: [7, 1, 2], power_dbm: 10}, {name: west, position: [1, 2, 2], power_dbm: 10}]
  area: {pixel_m: 2}
noise_dbm: -90
coverage: {threshold_db: 3}
