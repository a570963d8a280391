#!/usr/bin/env bash
# Checks each kind of document against PDF/A-1b, with PDFBox's validator. It needs a finished build.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "$0")/../installer/setup.sh"

pdfs=$(mktemp -d)
trap 'rm -r "$pdfs"' EXIT
MESOR_PDFS=$pdfs "$build/tests/app_tests" documents everyKindOfDocumentDeclaresPdfA -silent
"$build/bin/mesor-cli" report "$root/tests/fixtures/archive-v1.mesor" -o "$pdfs/signals.pdf"

jars=$(printf '/usr/share/java/%s.jar:' preflight xmpbox pdfbox2 fontbox2 commons-logging javax.activation jaxb-api)
for pdf in "$pdfs"/*.pdf; do
    java -Duser.home="$pdfs" -cp "$jars" org.apache.pdfbox.preflight.Validator_A1b "$pdf"
done
