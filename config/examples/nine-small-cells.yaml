# A building of Aliai Torres's thesis: 15 m square and three floors, mapped on the middle one.
# The thesis gives no noise or threshold, so those are ours.
name: Nine small cells on three floors
building:
  frequency_mhz: 2600
  power_dbm: 20
  materials: materials-2600.list
  plan:
    height_m: 3
    floors: 3
    slabs: floor
    walls:
      - {material: wall, points: [[0, 0], [15, 0], [15, 15], [0, 15], [0, 0]]}
      - {material: wall, points: [[5, 0], [5, 15]]}
      - {material: wall, points: [[10, 0], [10, 15]]}
      - {material: wall, points: [[0, 5], [15, 5]]}
      - {material: wall, points: [[0, 10], [15, 10]]}
  transmitters:
    - {name: SW, position: [2.5, 2.5, 2.7], every_floor: true}
    - {name: S, position: [7.5, 2.5, 2.7], every_floor: true}
    - {name: SE, position: [12.5, 2.5, 2.7], every_floor: true}
    - {name: W, position: [2.5, 7.5, 2.7], every_floor: true}
    - {name: C, position: [7.5, 7.5, 2.7], every_floor: true}
    - {name: E, position: [12.5, 7.5, 2.7], every_floor: true}
    - {name: NW, position: [2.5, 12.5, 2.7], every_floor: true}
    - {name: N, position: [7.5, 12.5, 2.7], every_floor: true}
    - {name: NE, position: [12.5, 12.5, 2.7], every_floor: true}
  area: {height_m: 4.5, pixel_m: 0.5}
  propagation: {model: ray-tracing, reflections: 2, transmissions: 10}
  array: {elements: 4x4, element: patch}
bandwidth_hz: 20e6
noise_figure_db: 7
coverage: {threshold_db: 3, probability: 0.9}
