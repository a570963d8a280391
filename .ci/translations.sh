#!/usr/bin/env bash
# Checks resources/translations against the sources: every text is translated, with its placeholders and plural forms.
# usage: .ci/translations.sh [--update]    --update first adds new texts to the catalogues, and drops those that are gone.
set -euo pipefail
cd "$(dirname "$0")/.."

exec python3 .ci/translations.py "$@"
