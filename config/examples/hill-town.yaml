# An invented town in a winding valley. Its ground, its cover and their losses are all made up.
name: Hill town
network:
  cells: hill-town-cells.csv
  defaults: {frequency_mhz: 900, power_w: 20, gain_dbi: 15, loss_db: 3, vertical_beamwidth_deg: 14}
  propagation: {model: hata, environment: suburban}
  terrain: {files: hill-town-heights.asc, step_m: 50}
  land_cover:
    file: hill-town-cover.asc
    classes:
      1: {loss_db: -8, sigma_db: 5}     # water
      2: {loss_db: 8, sigma_db: 8}      # houses
      3: {loss_db: 5, sigma_db: 7}      # forest
      4: {loss_db: -3, sigma_db: 6}     # fields
  area: {bounds: [0, 0, 10000, 8000], pixel_m: 20}
coverage: {threshold_db: -12, probability: 0.9}
