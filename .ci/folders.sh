#!/usr/bin/env bash
# Fails if source folders include each other, directly or by way of others, or if the diagram in docs/architecture.md
# does not name exactly the folders that there are.
set -euo pipefail
cd "$(dirname "$0")/.."
parts=(app core db devicelink ui)

# "FOLDER INCLUDED_FOLDER", once for each pair.
includes() {
    git grep --untracked -E '^#include "[^"]+/' -- "${parts[@]}" |
        sed -E 's|^(.*)/[^/]+:#include "(.*)/[^/]+".*|\1 \2|' | sort -u
}

if ! loop=$(includes | tsort 2>&1 >/dev/null); then
    echo "These folders include each other:" >&2
    grep -v 'contains a loop' <<<"${loop//tsort:/ }" >&2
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
