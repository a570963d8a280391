#!/usr/bin/env bash
# Fails if source folders include each other, directly or by way of others, or if the diagram in docs/architecture.md
# does not name exactly the folders that there are.
set -euo pipefail
cd "$(dirname "$0")/.."
parts=(app core db devicelink ui)

if git grep --untracked -nE '^#include ("\.|<(app|core|db|devicelink|ui)/)' -- "${parts[@]}" >&2; then
    echo "Include our own headers in quotation marks, by their path from the top of the tree." >&2
    exit 1
fi

# "FOLDER INCLUDED_FOLDER FILE:LINE", for each include.
includes() {
    git grep --untracked -nE '^#include "[^"]+/' -- "${parts[@]}" |
        sed -E 's|^((.*)/[^/]+:[0-9]+):#include "(.*)/[^/]+".*|\2 \3 \1|'
}

if ! loops=$(includes | cut -d' ' -f1,2 | sort -u | tsort 2>&1 >/dev/null); then
    # tsort lists the folders of each loop in turn. The first loop is enough to act on.
    loop=" $(awk '/contains a loop/ { loops++; next } loops == 1 { printf "%s ", $2 }' <<<"$loops")"
    echo "These folders include each other:$loop" >&2
    includes | awk -v loop="$loop" '$1 != $2 && index(loop, " " $1 " ") && index(loop, " " $2 " ") && !seen[$1, $2]++ {
        print "  " $3 " includes from " $2 }' >&2
    exit 1
fi

in_tree() {
    git ls-files --cached --others --exclude-standard "${parts[@]}" | grep -E '\.(h|cpp)$' | sed 's|/[^/]*$|/|' | sort -u
}

in_diagram() {
    sed -n '/^...text/,/^...$/p' docs/architecture.md | grep -oE '([a-z0-9]+/)+' | sort -u
}

if ! diff <(in_tree) <(in_diagram) >&2; then
    echo "The folders in the tree (<) are not those in the diagram in docs/architecture.md (>)." >&2
    exit 1
fi
echo "No folders include each other, and the diagram has them all."
