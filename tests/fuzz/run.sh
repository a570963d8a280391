#!/usr/bin/env bash
# tests/fuzz/run.sh [SECONDS] [TARGET...]
# Installs what is missing, builds in build-fuzz/, and fuzzes each target in turn: by default all, five minutes each.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "$0")/../../installer/setup.sh"
here=$root/tests/fuzz

seconds=300
if [[ ${1:-} =~ ^[1-9][0-9]*$ ]]; then
    seconds=$1
    shift
fi
(($#)) || set -- tables workbooks signals vendors gdt archive smp firmware recordings

install_packages "$root/installer/packages.txt" "$here/packages.txt"
configure fuzz
compile mesor-fuzz

export UBSAN_OPTIONS=print_stacktrace=1 ASAN_OPTIONS=malloc_context_size=0:quarantine_size_mb=16
status=0
for target in "$@"; do
    folder=$build/fuzz/$target
    mkdir -p "$folder/corpus"
    options=(-max_total_time="$seconds" -max_len=8192 -timeout=25 -artifact_prefix="$folder/")
    # Short tables reach the same code, and many more of them can be tried.
    [[ $target == tables ]] && options+=(-max_len=320 -entropic=0)
    [[ -f $here/dictionaries/$target.dict ]] && options+=(-dict="$here/dictionaries/$target.dict")
    if "$build/bin/mesor-fuzz" --target="$target" --seeds="$folder/corpus" "${options[@]}" "$folder/corpus" \
        >"$folder/log" 2>&1; then
        echo "$target: $(tail -n 1 "$folder/log")"
    else
        tail -n 60 "$folder/log"
        echo "$target: failed; see $folder/log"
        status=1
    fi
done
exit "$status"
