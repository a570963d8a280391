#!/usr/bin/env bash
# A folder's sources are compiled as one unit, so each can see the unnamed namespaces of those before it. A constant or
# function there can then silently take the place of the one that was meant. This fails if any source of a finished
# build refers to something in another source's unnamed namespace.
set -euo pipefail
cd "$(dirname "$0")/.."

# check UNIT: clang-query prints the place of each declaration, and then that of its use.
check() {
    local declared='namedDecl(isExpansionInFileMatching("[.]cpp$"), hasAncestor(namespaceDecl(isAnonymous()))).bind("declared")'
    local ours='isExpansionInFileMatching("[.]cpp$")'
    clang-query -p build --extra-arg=-w "$1" -c 'set traversal IgnoreUnlessSpelledInSource' \
        -c "match declRefExpr($ours, to($declared))" \
        -c "match typeLoc($ours, loc(qualType(hasDeclaration($declared))))" 2>&1 | awk -F: '
            / error: / { print; failed = 1 }
            /"declared" binds here/ { file = $1; line = $2 }
            /"root" binds here/ && $1 != file { print $1 ":" $2 " uses what is local to " file ":" line; failed = 1 }
            END { exit failed }'
}
export -f check

grep -oE '"file": "[^"]*/unity_[^"]*"' build/compile_commands.json | cut -d'"' -f4 |
    xargs -d '\n' -L 1 -P "$(nproc)" bash -c 'set -o pipefail; check "$@"' check
echo "No source uses another's local names."
