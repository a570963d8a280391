#!/usr/bin/env bash
# sanitize.sh address|thread [CTEST_ARGUMENT...]: the tests under the address and undefined-behaviour sanitizers, or
# under the thread sanitizer, in a build folder of their own.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "$0")/../installer/setup.sh"

case ${1:-} in
address) flags="-fsanitize=address,undefined -fno-sanitize-recover=undefined -D_GLIBCXX_ASSERTIONS" ;;
thread) flags="-fsanitize=thread" ;;
*)
    echo "Usage: $0 address|thread [CTEST_ARGUMENT...]" >&2
    exit 2
    ;;
esac
build=$root/build-$1
install_packages "$root/installer/packages.txt"
configure -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG="-Og -g1" -DCMAKE_CXX_FLAGS="$flags"
compile core_tests link_tests app_tests

export LSAN_OPTIONS=suppressions=$root/tests/sanitizers/leaks.txt:print_suppressions=0
# The tests start programs from a process that has threads, which the thread sanitizer would otherwise stop.
export TSAN_OPTIONS=suppressions=$root/tests/sanitizers/threads.txt:halt_on_error=1:die_after_fork=0
ctest --test-dir "$build" --parallel "$(nproc)" --output-on-failure "${@:2}"
