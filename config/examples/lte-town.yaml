# An invented town and three villages, with LTE at 800 and 1800 MHz. Its sites, people and districts are all made up.
name: LTE town
technology: lte
network:
  cells: lte-town-cells.csv     # its NR rows are for nr-town.yaml
  carrier_mhz: all
  defaults: {load: 0.5, loss_db: 2, beamwidth_deg: 65, vertical_beamwidth_deg: 10}
  propagation: {environment: suburban}
  area: {bounds: [2.123, 47.265, 2.277, 47.335], pixel_m: 100}
receiver: {environment: indoor}
shadowing: {sigma_db: 7, correlation: 0.5}
coverage: {downlink_mbps: 5, uplink_mbps: 1, probability: 0.9}
solver: {tolerance: 0.005}      # several carriers are sampled, which the default of 0.001 makes slower
population: lte-town-people.csv
regions: lte-town-regions.geojson
