#!/usr/bin/env bash
# Installs what is missing, builds Mesor and opens its window on the demo. Any arguments go to the program instead.
# With no display, it writes a demo report instead.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "$0")/setup.sh"

install_packages "$root/installer/packages.txt"
configure release
compile mesor mesor-cli mesor-cuff

if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
    exec "$build/bin/mesor" "${@:---demo}"
fi
echo "There is no display, so the window stays closed."
exec "$build/bin/mesor-cli" demo -o "$build/demo-report.pdf"
