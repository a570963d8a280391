#!/usr/bin/env bash
# Renders every screen and dialog, light, dark and German, at each size, and every printed page, into build/gallery.
# It fails if anything is clipped or overlaps. With MESOR_REFERENCE_DATA, the reference cases are shown too.
# usage: tests/gallery.sh [--readme]    --readme also renews the README's picture.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "$0")/../installer/setup.sh"

install_packages "$root/installer/packages.txt"
configure release -DMESOR_TESTS=ON
compile app_tests
out=$build/gallery
rm -rf "$out"
mkdir -p "$out/pages" "$out/pages-de"

# tour SCREEN THEME [FOLDER_FOR_PAGES [LANGUAGE]]
tour() {
    local pictures
    pictures=$out/$(basename "$1" .json)-$2${4:+-$4}
    mkdir "$pictures"
    MESOR_GALLERY=$pictures MESOR_GALLERY_THEME=$2 MESOR_GALLERY_PAGES=${3:-} MESOR_GALLERY_LANGUAGE=${4:-en} \
        QT_QPA_PLATFORM=offscreen:configfile=$1 "$build/tests/app_tests" gallery -silent
}

status=0
pages=$out/pages
for screen in "$root"/tests/ui/gallery/screens/*.json; do
    tour "$screen" dark &
    tour "$screen" light "$pages" || status=1
    tour "$screen" light "${pages:+$pages-de}" de || status=1
    wait $! || status=1
    pages=
done
for pdf in "$out"/pages*/*.pdf; do
    pdftoppm -png -r 100 "$pdf" "${pdf%.pdf}"
    pdftoppm -png -gray -r 100 -singlefile "$pdf" "${pdf%.pdf}-grey"
done
[[ ${1:-} != --readme ]] || cp "$out/1366x768-light/review.png" "$root/docs/review.png"
echo "The pictures are in $out."
exit "$status"
