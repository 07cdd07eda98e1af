# The ground between two weak cells, small enough for the four stages of the grid method.
# The grid suits signals near the noise, so the area leaves out the masts.
name: Two cells
network:
  cells: two-cells.csv
  area: {bounds: [-1500, -1500, 1500, 1500], pixel_m: 150}
noise_dbm: -100
shadowing: {sigma_db: 2.83, correlation: 0}
coverage: {threshold_db: -10, probability: 0.9}
solver: {method: grid, intervals: 200}
