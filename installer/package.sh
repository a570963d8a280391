#!/usr/bin/env bash
# Installs what is missing, builds Mesor and makes a Debian package of it in build/.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "$0")/setup.sh"

install_packages "$root/installer/packages.txt" "$root/installer/package-tools.txt"
configure release
compile mesor mesor-cli mesor-cuff

# CPack overwrites the list of what `cmake --install` copied, which removing that copy relies on.
manifest=$build/install_manifest.txt
restore_manifest() {
    rm -f "$manifest"
    [[ ! -e $manifest.kept ]] || mv "$manifest.kept" "$manifest"
}
[[ ! -e $manifest ]] || mv "$manifest" "$manifest.kept"
trap restore_manifest EXIT

umask 022 # The package's folders get this mode, and every user must be able to enter them.
cpack --config "$build/CPackConfig.cmake" -B "$build"
