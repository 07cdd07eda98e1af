# Settings for `campo run --listen … --cluster FILE` and `campo worker --cluster FILE`.
# make-keys.sh puts a copy beside each machine's keys. Paths are relative to this file.

# How long a node may be silent before its work goes to others.
timeout_s: 15

# Needed for any address but loopback.
tls:
  key_store: node.p12         # this machine's key and certificate
  trust_store: trust.p12      # the authority that signed every machine's
  password_file: password.txt
