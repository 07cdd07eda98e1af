network: {cells: cells.csv, area: {pixel_m: 1000}}
