#!/usr/bin/env bash
# Runs clang-tidy on every source. Each is parsed alone, so this also finds an include that only a unity build supplies.
# Version 22 leaves the system's headers alone, and so takes half the time of Debian's default.
# A file that passed is skipped until it, a header of ours that it includes, or the settings change.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "$0")/../installer/setup.sh"
cd "$root"

configure lint
# The test suites include what moc makes of them.
compile core_tests_autogen link_tests_autogen app_tests_autogen

passed=${XDG_CACHE_HOME:-$HOME/.cache}/mesor-lint
mkdir -p "$passed"
settings=$( (clang-tidy-22 --version | head -n 2; cat .clang-tidy cmake/Build.cmake) | sha256sum)
export build passed settings

# lint SOURCE
lint() {
    local mark output
    # Without the system's folders, the preprocessor finds our headers only.
    mark=$passed/$( (echo "$settings"; g++ -MM -MG -nostdinc -I. "$1" | grep -oE '[a-z0-9_]+/[a-z0-9_/]+\.(h|cpp)' |
        grep -E '^(app|core|db|devicelink|tests|ui)/' | xargs sha256sum) | sha256sum | cut -c1-40)
    [[ -e $mark ]] && return
    if output=$(clang-tidy-22 -p "$build" --quiet "$1" 2>&1); then
        touch "$mark"
    else
        echo "$output"
        return 1
    fi
}
export -f lint

git ls-files '*.cpp' | xargs -L 1 -P "$(nproc)" bash -c 'lint "$@"' lint
echo "clang-tidy found nothing."
