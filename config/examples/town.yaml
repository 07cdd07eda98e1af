# An invented town: 36 three-sector sites on one carrier, dense in the centre and sparse outside.
name: Example town
network:
  cells: town-cells.csv
  defaults:                   # for every cell, as the table has no such columns
    frequency_mhz: 1950
    power_w: 20
    gain_dbi: 17
    loss_db: 3
    pilot_fraction: 0.2
    beamwidth_deg: 65
    vertical_beamwidth_deg: 10
  propagation: {model: cost231, environment: urban, city: medium}
  area: {bounds: [0, 0, 10000, 8000], pixel_m: 20}
metric: ecio
noise_dbm: -100
shadowing: {sigma_db: 8, correlation: 0.5}
coverage: {threshold_db: -12, probability: 0.9}
