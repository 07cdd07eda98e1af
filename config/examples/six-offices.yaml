# Six offices beside a corridor: two-offices.yaml three times over, after Aliai Torres's thesis.
# The thesis does not say where the furniture stands, so that is ours.
name: Six offices
building:
  frequency_mhz: 60000
  power_dbm: 20
  materials: materials-60000.list
  plan:
    height_m: 3
    slabs: floor
    walls:
      - {material: wall, points: [[0, 0], [30, 0], [30, 7], [0, 7], [0, 0]]}
      - {material: wall, points: [[0, 5], [30, 5]]}
      - {material: wall, points: [[5, 0], [5, 5]]}
      - {material: wall, points: [[10, 0], [10, 5]]}
      - {material: wall, points: [[15, 0], [15, 5]]}
      - {material: wall, points: [[20, 0], [20, 5]]}
      - {material: wall, points: [[25, 0], [25, 5]]}
    boxes:
      - {material: metal, from: [0.8, 1.2], to: [1.3, 2.4], height_m: 2.2}
      - {material: metal, from: [1.6, 3.6], to: [2.8, 4.1], height_m: 2.2}
      - {material: metal, from: [3.6, 0.8], to: [4.1, 2.0], height_m: 2.2}
      - {material: table, from: [1.9, 1.0], to: [3.1, 1.8], base_m: 0.7, height_m: 0.05}
      - {material: metal, from: [5.8, 1.2], to: [6.3, 2.4], height_m: 2.2}
      - {material: metal, from: [6.6, 3.6], to: [7.8, 4.1], height_m: 2.2}
      - {material: metal, from: [8.6, 0.8], to: [9.1, 2.0], height_m: 2.2}
      - {material: table, from: [6.9, 1.0], to: [8.1, 1.8], base_m: 0.7, height_m: 0.05}
      - {material: metal, from: [10.8, 1.2], to: [11.3, 2.4], height_m: 2.2}
      - {material: metal, from: [11.6, 3.6], to: [12.8, 4.1], height_m: 2.2}
      - {material: metal, from: [13.6, 0.8], to: [14.1, 2.0], height_m: 2.2}
      - {material: table, from: [11.9, 1.0], to: [13.1, 1.8], base_m: 0.7, height_m: 0.05}
      - {material: metal, from: [15.8, 1.2], to: [16.3, 2.4], height_m: 2.2}
      - {material: metal, from: [16.6, 3.6], to: [17.8, 4.1], height_m: 2.2}
      - {material: metal, from: [18.6, 0.8], to: [19.1, 2.0], height_m: 2.2}
      - {material: table, from: [16.9, 1.0], to: [18.1, 1.8], base_m: 0.7, height_m: 0.05}
      - {material: metal, from: [20.8, 1.2], to: [21.3, 2.4], height_m: 2.2}
      - {material: metal, from: [21.6, 3.6], to: [22.8, 4.1], height_m: 2.2}
      - {material: metal, from: [23.6, 0.8], to: [24.1, 2.0], height_m: 2.2}
      - {material: table, from: [21.9, 1.0], to: [23.1, 1.8], base_m: 0.7, height_m: 0.05}
      - {material: metal, from: [25.8, 1.2], to: [26.3, 2.4], height_m: 2.2}
      - {material: metal, from: [26.6, 3.6], to: [27.8, 4.1], height_m: 2.2}
      - {material: metal, from: [28.6, 0.8], to: [29.1, 2.0], height_m: 2.2}
      - {material: table, from: [26.9, 1.0], to: [28.1, 1.8], base_m: 0.7, height_m: 0.05}
  transmitters:
    - {name: West 1, position: [2.5, 2.5, 2.7]}
    - {name: East 1, position: [7.5, 2.5, 2.7]}
    - {name: West 2, position: [12.5, 2.5, 2.7]}
    - {name: East 2, position: [17.5, 2.5, 2.7]}
    - {name: West 3, position: [22.5, 2.5, 2.7]}
    - {name: East 3, position: [27.5, 2.5, 2.7]}
  receivers:
    - {from: [0.5, 0.5, 1], to: [9.5, 0.5, 1], count: 6}
    - {from: [0.5, 2.2, 1], to: [9.5, 2.2, 1], count: 4}
    - {from: [0.5, 4.5, 1], to: [9.5, 4.5, 1], count: 8}
    - {from: [0.5, 6, 1], to: [9.5, 6, 1], count: 6}
    - {from: [10.5, 0.5, 1], to: [19.5, 0.5, 1], count: 6}
    - {from: [10.5, 2.2, 1], to: [19.5, 2.2, 1], count: 4}
    - {from: [10.5, 4.5, 1], to: [19.5, 4.5, 1], count: 8}
    - {from: [10.5, 6, 1], to: [19.5, 6, 1], count: 6}
    - {from: [20.5, 0.5, 1], to: [29.5, 0.5, 1], count: 6}
    - {from: [20.5, 2.2, 1], to: [29.5, 2.2, 1], count: 4}
    - {from: [20.5, 4.5, 1], to: [29.5, 4.5, 1], count: 8}
    - {from: [20.5, 6, 1], to: [29.5, 6, 1], count: 6}
  propagation: {model: ray-tracing, reflections: 2, transmissions: 10, diffractions: 1, scattering: 0.3}
  array: {elements: 12x12, element: patch, taper: chebyshev, side_lobe_db: 30}
bandwidth_hz: 2e9
noise_figure_db: 7
coverage: {threshold_db: 3, probability: 0.9}
