# The town of lte-town.yaml, with its NR cells at 3.5 GHz, and a layer of the rate that they give.
name: NR town
technology: nr
network:
  cells: lte-town-cells.csv
  defaults: {load: 0.5, loss_db: 0, beamwidth_deg: 65, vertical_beamwidth_deg: 10}
  propagation: {model: log-distance, exponent: 3.6, reference_m: 20}
  area: {bounds: [2.16, 47.28, 2.245, 47.322], pixel_m: 50}     # the villages have no NR, and are left out
receiver: {environment: outdoor}
shadowing: {sigma_db: 7, correlation: 0.5}
coverage: {downlink_mbps: 35, uplink_mbps: 3, probability: 0.9, rate_layer: true}
population: lte-town-people.csv
regions: lte-town-regions.geojson
