#!/usr/bin/env bash
# Makes the keys of a Campo cluster: an authority, and a folder for each machine, named after its IP address.
# Run it again with the same FOLDER to add machines. Whoever holds FOLDER/authority can admit one.
set -euo pipefail
if [ $# -lt 2 ]; then
  echo "usage: $0 FOLDER IP-ADDRESS..." >&2
  exit 2
fi
here=$(CDPATH='' cd "$(dirname "$0")" && pwd)
keytool=${JAVA_HOME:+$JAVA_HOME/bin/}keytool
umask 077
mkdir -p "$1"
cd "$1"
shift

# with FOLDER STORE ARGUMENT... runs keytool on one of a folder's stores.
with() {
  "$keytool" -keystore "$1/$2" -storepass:file "$1/password.txt" -noprompt "${@:3}"
}

new_key() {
  mkdir "$1"
  head -c 24 /dev/urandom | base64 >"$1/password.txt"
  with "$1" "$2" -genkeypair -alias key -keyalg EC -validity 3650 "${@:3}"
}

if [ ! -d authority ]; then
  new_key authority authority.p12 -dname 'CN=Campo cluster' -ext bc:c
  with authority authority.p12 -exportcert -alias key -rfc >authority/certificate.pem
fi

for address in "$@"; do
  new_key "$address" node.p12 -dname "CN=$address"
  with "$address" node.p12 -certreq -alias key |
    with authority authority.p12 -gencert -alias key -validity 825 -ext "san=ip:$address" -rfc |
    cat - authority/certificate.pem |
    with "$address" node.p12 -importcert -alias key
  with "$address" trust.p12 -importcert -alias authority -file authority/certificate.pem
  cp "$here/cluster.yaml" "$address/"
done
