#!/usr/bin/env bash
# Runs clang-tidy on every source of a finished build. A file that passed is skipped until it, a header of ours that it
# includes, or the settings change.
set -euo pipefail
cd "$(dirname "$0")/.."

passed=${XDG_CACHE_HOME:-$HOME/.cache}/mesor-lint
mkdir -p "$passed"
settings=$( (clang-tidy --version | head -n 2; cat .clang-tidy cmake/Build.cmake) | sha256sum)
export passed settings

# lint SOURCE HEADER...
lint() {
    local mark output
    mark=$passed/$( (echo "$settings"; sha256sum "$@") | sha256sum | cut -c1-40)
    [[ -e $mark ]] && return
    if output=$(clang-tidy -p build --quiet "$1" 2>&1); then
        touch "$mark"
    else
        echo "$output"
        return 1
    fi
}
export -f lint

# One line a source: itself, then the files of ours that the compiler read for it.
inputs() {
    ninja -C build -t deps | awk -v root="$PWD/" '
        /^[^ ]/ { if (line) print line; line = ""; first = 1; next }
        NF == 0 { next }
        {
            path = $1
            if (index(path, root) == 1) path = substr(path, length(root) + 1)
            else if (!sub(/^\.\.\//, "", path)) path = "/"
            ours = path !~ /^(\/|build\/|\.\.\/)/
            if (first) skip = !ours
            if (ours && !skip) line = line (first ? "" : " ") path
            first = 0
        }
        END { if (line) print line }'
}

declare -A inputs_of
while read -r source rest; do
    inputs_of[$source]=$rest
done < <(inputs)

# A source that the build did not reach is linted too, against all our headers.
headers=$(git ls-files '*.h' | xargs)
git ls-files '*.cpp' | while read -r source; do
    echo "$source ${inputs_of[$source]-$headers}" | xargs
done | xargs -L 1 -P "$(nproc)" bash -c 'lint "$@"' lint
echo "clang-tidy found nothing."
