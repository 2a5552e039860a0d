#!/usr/bin/env bash
# Runs the tests against real releases of Home Assistant. Arguments go to Vitest.
set -euo pipefail
cd "$(dirname "$0")/../.."
HOME_ASSISTANT_CACHE=$(bash test/home-assistant/install.sh)
export HOME_ASSISTANT_CACHE
npm run build
# Even without default_config, Home Assistant calls out for its marketplace and its logos. So everything runs in
# a network of its own, which has only loopback.
exec unshare --map-root-user --net bash -c 'ip link set lo up && exec "$@"' - \
  node_modules/.bin/vitest run --project home-assistant "$@"
