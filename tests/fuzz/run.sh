#!/usr/bin/env bash
# tests/fuzz/run.sh [SECONDS] [TARGET...]
# Installs what is missing, builds in build-fuzz/, and fuzzes each target in turn: by default all, five minutes each.
# tests/fuzz/run.sh --million
# Tries a million tables on two cores without the sanitizers, and then gives those that reached new code to the sanitizers.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "$0")/../../installer/setup.sh"
here=$root/tests/fuzz

seconds=300
if [[ ${1:-} =~ ^[1-9][0-9]*$ ]]; then
    seconds=$1
    shift
fi
(($#)) || set -- tables workbooks signals vendors gdt hl7 archive smp firmware recordings

install_packages "$root/installer/packages.txt" "$here/packages.txt"
configure fuzz
compile mesor-fuzz
export UBSAN_OPTIONS=print_stacktrace=1 ASAN_OPTIONS=malloc_context_size=0:quarantine_size_mb=16
# Short tables reach the same code, and many more of them can be tried.
short_tables=(-max_len=320 -entropic=0)

if [[ $1 == --million ]]; then
    sanitized=$build/bin/mesor-fuzz
    configure fuzz-fast
    compile mesor-fuzz
    mkdir -p "$build/fuzz/corpus"
    cd "$build/fuzz"
    "$build/bin/mesor-fuzz" --target=tables --seeds=corpus "${short_tables[@]}" -dict="$here/dictionaries/tables.dict" \
        -runs=500000 -jobs=2 -workers=2 -timeout=25 -print_funcs=0 corpus >log 2>&1 || { tail -n 60 log; exit 1; }
    tail -qn 1 fuzz-0.log fuzz-1.log
    "$sanitized" --target=tables -entropic=0 -runs=0 corpus 2>&1 | tail -n 40
    exit
fi

status=0
for target in "$@"; do
    folder=$build/fuzz/$target
    mkdir -p "$folder/corpus"
    options=(-max_total_time="$seconds" -max_len=8192 -timeout=25 -artifact_prefix="$folder/")
    [[ $target == tables ]] && options+=("${short_tables[@]}")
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
