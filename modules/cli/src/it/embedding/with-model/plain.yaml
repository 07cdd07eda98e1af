# One pixel, 10 km east of one mast.
network:
  cells: cells.csv
  receiver_height_m: 2
  propagation: {model: plane-earth, clutter_db: 25}
  area: {bounds: [9950, -50, 10050, 50], pixel_m: 100}
shadowing: {sigma_db: 8}
noise_dbm: -108
metric: sinr
coverage: {threshold_db: 0}
