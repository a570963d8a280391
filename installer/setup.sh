# shellcheck shell=bash
# Shared by installer/run.sh, tests/run.sh and .ci/run. Source it; it sets $root and $build.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build

# install_packages LIST...: installs those of the listed Debian packages that are missing.
install_packages() {
    local package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian. Install the equivalents of the packages in $*; going on without checking." >&2
        return
    fi
    while read -r package; do
        [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done < <(grep -hEv '^(#|$)' "$@")
    ((${#missing[@]})) || return 0

    echo "Installing: ${missing[*]}"
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Ask an administrator to run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get -o DPkg::Lock::Timeout=300 install -y -qq --no-install-recommends "${missing[@]}"
}

# configure [CMAKE_OPTION...]
configure() {
    local generator=(-G Ninja)
    [[ -f $build/CMakeCache.txt ]] && generator=()
    cmake -S "$root" -B "$build" "${generator[@]}" --log-level=WARNING "$@"
}

# compile TARGET...
compile() {
    cmake --build "$build" --parallel "$(nproc)" --target "$@"
}
