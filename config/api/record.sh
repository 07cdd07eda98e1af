#!/usr/bin/env bash
# Records the public packages as they are now in released.jar, which every later build is held to. Run it for a release,
# after mvn verify has passed.
set -euo pipefail
cd "$(dirname "$0")/../.."

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
for module in coverage radio site engine report; do
  mkdir -p "$work/org/campo/$module"
  cp "modules/$module/target/classes/org/campo/$module"/*.class "$work/org/campo/$module"
done
jar --create --no-manifest --file config/api/released.jar -C "$work" org
