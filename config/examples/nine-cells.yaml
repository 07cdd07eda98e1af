# A building of Aliai Torres's thesis: 60 m square and three floors, mapped on the middle one.
# The thesis gives no noise or threshold, so those are ours.
name: Nine cells on three floors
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
      - {material: wall, points: [[20, 0], [20, 60]]}
      - {material: wall, points: [[40, 0], [40, 60]]}
      - {material: wall, points: [[0, 20], [60, 20]]}
      - {material: wall, points: [[0, 40], [60, 40]]}
  transmitters:
    - {name: SW, position: [10, 10, 2.7], every_floor: true}
    - {name: S, position: [30, 10, 2.7], every_floor: true}
    - {name: SE, position: [50, 10, 2.7], every_floor: true}
    - {name: W, position: [10, 30, 2.7], every_floor: true}
    - {name: C, position: [30, 30, 2.7], every_floor: true}
    - {name: E, position: [50, 30, 2.7], every_floor: true}
    - {name: NW, position: [10, 50, 2.7], every_floor: true}
    - {name: N, position: [30, 50, 2.7], every_floor: true}
    - {name: NE, position: [50, 50, 2.7], every_floor: true}
  area: {height_m: 4.5, pixel_m: 1}
  propagation: {model: ray-tracing, reflections: 2, transmissions: 10}
  array: {elements: 4x4, element: patch}
bandwidth_hz: 20e6
noise_figure_db: 7
coverage: {threshold_db: 3, probability: 0.9}
