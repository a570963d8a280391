#!/usr/bin/env bash
# Installs what is missing, builds, and runs the Qt Test suites. Arguments go to CTest.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "$0")/../installer/setup.sh"

install_packages "$root/installer/packages.txt"
configure release -DMESOR_TESTS=ON
compile all

status=0
ctest --test-dir "$build" --parallel "$(nproc)" --output-on-failure --no-tests=error "$@" || status=$?
# CTest shows nothing of a suite that passed, not even what it skipped.
grep -h '^SKIP ' "$build/Testing/Temporary/LastTest.log" || true
exit "$status"
