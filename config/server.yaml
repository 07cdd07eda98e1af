# Settings for `campo serve --settings FILE`, at their defaults. Paths are relative to this file.

limits:
  upload_mb: 256      # one submission
  pixels: 25e6        # one job
  links: 1e10         # one job's work: pixels x cells heard x thresholds
  hours: 24           # for which a job may run at a stretch
  queue: 200          # jobs that have not ended
  long_jobs: 2        # jobs that may run at once beyond their first 5 s

# keep_days: 90                   # deletes a run so long after it ended; by default none is deleted
# token_file: token.txt           # or CAMPO_TOKEN; needed for any address but loopback
# hosts: [campo.example.org]      # the names that it answers to, beside loopback's own

# tls:
#   key_store: server.p12         # PKCS 12, with the key and its certificate
#   password_file: password.txt

# base_map:                       # shown under maps that have a coordinate system
#   url: https://tiles.example.org/{z}/{x}/{y}.png
#   attribution: Its makers
