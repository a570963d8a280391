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

# largest_table READINGS: the most rows allowed, in studies of so many readings, padded to nearly the most bytes.
largest_table() {
    awk -v each="$1" 'BEGIN { print "study,time,systolic,diastolic,pulse"
        for (row = 0; row < 5000000 - each; row++) { minute = row % each * int(1440 / each)
            printf "simulated-study-%08d,2024-03-14T%02d:%02d,%d,%d,%d\n", row / each, minute / 60, minute % 60,
                120 + row % 23, 70 + row % 17, 60 + row % 19 } }'
}

for readings in 50 10; do
    largest_table "$readings" >largest.csv
    /usr/bin/time -f "The largest table, in studies of $readings readings: %e s, %M KiB" \
        mesor-cli analyze --json largest.csv >/dev/null
done
rm largest.csv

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
