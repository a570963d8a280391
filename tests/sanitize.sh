#!/usr/bin/env bash
# sanitize.sh address|thread [CTEST_ARGUMENT...]: the tests under the address and undefined-behaviour sanitizers, or
# under the thread sanitizer, in a build folder of their own.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "$0")/../installer/setup.sh"

case ${1:-} in
address) preset=sanitizers ;;
# Its preset sets die_after_fork=0, because the tests start programs from a process that has threads.
thread) preset=thread-sanitizer ;;
*)
    echo "Usage: $0 address|thread [CTEST_ARGUMENT...]" >&2
    exit 2
    ;;
esac
install_packages "$root/installer/packages.txt"
configure "$preset"
compile core_tests link_tests app_tests
cd "$root"
ctest --preset "$preset" --parallel "$(nproc)" "${@:2}"
