# An invented studio, read from a DXF drawing in millimetres, with one Wi-Fi access point in its hall.
name: Studio
building:
  frequency_mhz: 5200
  power_dbm: 14
  materials:
    door: {itu: wood, thickness_m: 0.04}
    window: {itu: glass, thickness_m: 0.008}
  plan:
    height_m: 2.8
    slabs: concrete
    drawing:
      file: studio.dxf
      walls: {A-WALL: concrete, A-PARTITION: brick}
      openings: {A-DOOR: door, A-GLAZ: window}
  transmitters:
    - {name: Hall, position: [3, 2, 2.5]}
  area: {height_m: 1.2, pixel_m: 0.2, bounds: [-1, -1, 15, 9]}
  propagation: {model: ray-tracing, reflections: 1}
metric: sinr
bandwidth_hz: 20e6
noise_figure_db: 7
coverage: {threshold_db: 30, probability: 0.9}
