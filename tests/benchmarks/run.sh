#!/usr/bin/env bash
# Measures every figure in docs/reference/speed.md. The comparisons with other programs need MESOR_REFERENCE_DATA.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "$0")/../../installer/setup.sh"

install_packages "$root/installer/packages.txt" "$root/tests/benchmarks/packages.txt"
configure release -DMESOR_TESTS=ON
compile mesor-cli mesor-speed-benchmark
work=$build/benchmarks
mkdir -p "$work"
cd "$work"
PATH=$build/bin:$PATH
# These would hold NumPy to slower routines.
unset OPENBLAS_CORETYPE OPENBLAS_L2_SIZE

# side_by_side NAME COMMAND NAME COMMAND: whole processes, with their output thrown away.
side_by_side() {
    hyperfine --warmup 1 --runs 5 --style basic --command-name "$1" "$2" --command-name "$3" "$4" | grep -E 'Benchmark|Time|ran|faster'
}

# repeated TABLE COPIES: its studies again and again, under new names.
repeated() {
    awk -v copies="$2" 'NR == 1 { print; next } { rows[NR] = $0 }
        END { for (copy = 1; copy <= copies; copy++) for (i = 2; i <= NR; i++) print copy "-" rows[i] }' "$1"
}

if [[ -n ${MESOR_REFERENCE_DATA:-} ]]; then
    tools=$MESOR_REFERENCE_DATA/../tools
    repeated "$MESOR_REFERENCE_DATA/studies/hypnos.csv" 200 >2000.csv
    repeated "$MESOR_REFERENCE_DATA/studies/hypnos.csv" 2000 >20000.csv
    side_by_side "analyze 2,000 studies" "mesor-cli analyze --json 2000.csv" \
        reference.py "/usr/bin/python3 '$tools/reference.py' 2000.csv"
    side_by_side "analyze 2,000 studies" "mesor-cli analyze --json 2000.csv" \
        "analyze 20,000 studies" "mesor-cli analyze --json 20000.csv"
    /usr/bin/time -f "Peak memory for 20,000 studies: %M KiB" mesor-cli analyze --json 20000.csv >/dev/null
    traces="'$MESOR_REFERENCE_DATA'/cuff-traces/[ab]*.csv"
    side_by_side "replay the cuff traces" "mesor-cli replay --json $traces" \
        ratio_baseline.py "/usr/bin/python3 '$tools/ratio_baseline.py' $traces"
else
    echo "Skipped the comparisons: MESOR_REFERENCE_DATA is not set."
fi

mesor-cli simulate -o day.mesor
side_by_side "start only" "mesor-cli --version" "replay and report as PDF" "mesor-cli report day.mesor -o day.pdf"
mesor-speed-benchmark "$@" 2>&1 | grep -v 'propagateSizeHints\|XDG_RUNTIME_DIR'
