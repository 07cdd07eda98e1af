predictions: table.csv
