# shellcheck shell=bash
# The Debian packages that Tandem needs, and the set-up that the scripts in this folder share.
# shellcheck disable=SC2034  # the scripts that source this file use the lists

BUILD_PACKAGES=(
    gcc libc6-dev meson pkgconf gettext desktop-file-utils
    libglib2.0-dev libxml2-dev libxml2-utils coinor-libclp-dev
    libarchive-dev libuchardet-dev libxlsxwriter-dev
    libcairo2-dev libpng-dev libpango1.0-dev libgtk-4-dev libadwaita-1-dev
    adwaita-icon-theme librsvg2-common shared-mime-info fonts-cantarell fonts-wqy-microhei tzdata
)
TEST_PACKAGES=(
    locales xvfb xauth xdotool poppler-utils
    appstream groff-base libglib2.0-bin
)
FUZZ_PACKAGES=(clang libclang-rt-14-dev)
LINT_PACKAGES=(git clang-format clang-tidy shellcheck flake8 mypy)

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        echo "Installing needs root, and there is no sudo. As root, run: $*" >&2
        return 1
    fi
}

# Without Debian's tools, the build itself is the judge of what is missing.
list_missing_elsewhere() {
    local missing=() name
    for name in cc meson ninja pkg-config msgfmt xmllint update-desktop-database update-mime-database; do
        command -v "$name" >/dev/null || missing+=("$name")
    done
    for name in 'glib-2.0 >= 2.74' 'gtk4 >= 4.8' 'libadwaita-1 >= 1.2' libxml-2.0 clp libarchive uchardet xlsxwriter libpng; do
        pkg-config --exists "$name" 2>/dev/null || missing+=("$name")
    done
    [ ${#missing[@]} = 0 ] && return
    echo "Install these programs and libraries (with their headers), then run this again:" >&2
    printf '  %s\n' "${missing[@]}" >&2
    echo "Debian's packages for this command are: $*" >&2
    return 1
}

is_debian() {
    command -v dpkg-query >/dev/null && command -v apt-get >/dev/null
}

install_packages() {
    if ! is_debian; then
        list_missing_elsewhere "$@"
        return
    fi
    local missing=() name
    for name in "$@"; do
        dpkg-query -W -f '${db:Status-Status}\n' "$name" 2>/dev/null | grep -qx installed || missing+=("$name")
    done
    [ ${#missing[@]} = 0 ] && return
    echo "Installing missing Debian packages: ${missing[*]}" >&2
    as_root apt-get update -qq >&2
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >&2
}

# configure FOLDER [MESON OPTION...]. In CI, warnings are errors.
configure() {
    local folder=$1
    shift
    [ -z "${CI:-}" ] || set -- "$@" -Dwerror=true
    if [ ! -f "$folder/build.ninja" ]; then
        meson setup "$folder" "$ROOT" "$@" >&2
    elif [ $# -gt 0 ]; then
        meson configure "$folder" "$@" >&2
    fi
}
