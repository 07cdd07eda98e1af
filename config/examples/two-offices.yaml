# Two offices beside a corridor, after Aliai Torres's thesis, each with three metal cabinets and a wooden table.
# The thesis does not say where the furniture stands, so that is ours.
name: Two offices
building:
  frequency_mhz: 60000
  power_dbm: 20
  materials: materials-60000.list
  plan:
    height_m: 3
    slabs: floor
    walls:
      - {material: wall, points: [[0, 0], [10, 0], [10, 7], [0, 7], [0, 0]]}
      - {material: wall, points: [[0, 5], [10, 5]]}
      - {material: wall, points: [[5, 0], [5, 5]]}
    boxes:
      - {material: metal, from: [0.8, 1.2], to: [1.3, 2.4], height_m: 2.2}
      - {material: metal, from: [1.6, 3.6], to: [2.8, 4.1], height_m: 2.2}
      - {material: metal, from: [3.6, 0.8], to: [4.1, 2.0], height_m: 2.2}
      - {material: table, from: [1.9, 1.0], to: [3.1, 1.8], base_m: 0.7, height_m: 0.05}
      - {material: metal, from: [5.8, 1.2], to: [6.3, 2.4], height_m: 2.2}
      - {material: metal, from: [6.6, 3.6], to: [7.8, 4.1], height_m: 2.2}
      - {material: metal, from: [8.6, 0.8], to: [9.1, 2.0], height_m: 2.2}
      - {material: table, from: [6.9, 1.0], to: [8.1, 1.8], base_m: 0.7, height_m: 0.05}
  transmitters:
    - {name: West, position: [2.5, 2.5, 2.7]}
    - {name: East, position: [7.5, 2.5, 2.7]}
  receivers:
    - {from: [0.5, 0.5, 1], to: [9.5, 0.5, 1], count: 6}
    - {from: [0.5, 2.2, 1], to: [9.5, 2.2, 1], count: 4}
    - {from: [0.5, 4.5, 1], to: [9.5, 4.5, 1], count: 8}
    - {from: [0.5, 6, 1], to: [9.5, 6, 1], count: 6}
  propagation: {model: ray-tracing, reflections: 2, transmissions: 10, diffractions: 1, scattering: 0.3}
  array: {elements: 12x12, element: patch, taper: chebyshev, side_lobe_db: 30}
bandwidth_hz: 2e9
noise_figure_db: 7
coverage: {threshold_db: 3, probability: 0.9}
