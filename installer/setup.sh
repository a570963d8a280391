# shellcheck shell=bash
# Shared by the scripts that build. Source it; it sets $root and $build.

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

    echo "==> Installing ${#missing[@]} packages, which may take a few minutes: ${missing[*]}"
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

# configure PRESET [CMAKE_OPTION...]: with one of CMakePresets.json. It sets $build to that preset's folder.
configure() {
    [[ $1 == release ]] || build=$root/build-$1
    echo "==> Configuring $build"
    # A folder that was first configured by hand keeps its generator.
    local generator=Ninja
    [[ ! -f $build/CMakeCache.txt ]] || generator=$(sed -n 's/^CMAKE_GENERATOR:INTERNAL=//p' "$build/CMakeCache.txt")
    cmake -S "$root" --preset "$1" -G "$generator" --log-level=WARNING "${@:2}" >/dev/null
}

# compile TARGET...
compile() {
    local started=$SECONDS
    echo "==> Compiling on $(nproc) cores. The first time takes a few minutes; later ones compile only what changed."
    NINJA_STATUS='[%f of %t, %e s] ' cmake --build "$build" --parallel "$(nproc)" --target "$@"
    echo "==> Compiled in $((SECONDS - started)) s"
}
