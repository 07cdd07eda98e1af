# A building of Aliai Torres's thesis: 60 m square and three floors, mapped on the middle one.
# The thesis gives no noise or threshold, so those are ours.
name: Four cells on three floors
building:
  frequency_mhz: 2600
  power_dbm: 20
  materials: materials-2600.list
  plan:
    height_m: 3
    floors: 3
    slabs: floor
    walls:
      - {material: wall, points: [[0, 0], [60, 0], [60, 60], [0, 60], [0, 0]]}
      - {material: wall, points: [[30, 0], [30, 60]]}
      - {material: wall, points: [[0, 30], [60, 30]]}
  transmitters:
    - {name: SW, position: [15, 15, 2.7], every_floor: true}
    - {name: SE, position: [45, 15, 2.7], every_floor: true}
    - {name: NW, position: [15, 45, 2.7], every_floor: true}
    - {name: NE, position: [45, 45, 2.7], every_floor: true}
  area: {height_m: 4.5, pixel_m: 1}
  propagation: {model: ray-tracing, reflections: 2, transmissions: 10}
  array: {elements: 4x4, element: patch}
bandwidth_hz: 20e6
noise_figure_db: 7
coverage: {threshold_db: 3, probability: 0.9}
