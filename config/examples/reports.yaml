# The two pixels of the reports on the Gandini-Ruscitti model: one cell at (0, 0), and two at (1, 0).
# The noise is the one that their results follow from, not the one that they print: see docs/validation.md.
name: The reports' pixels
predictions: reports.jsonl
coverage: {threshold_db: -8.5, probability: 0.9}
