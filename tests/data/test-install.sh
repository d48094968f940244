#!/usr/bin/env bash
# test-install.sh SOURCE BUILD PREFIX [COMPILER OPTION...]: installs into a scratch folder and tries what is there.
# shellcheck disable=SC2317  # the loop at the end calls the tests by name
source=$1
build=$2
scratch=$(mktemp -d)
prefix=$scratch$3
shift 3
compiler_options=("$@")
app_id=io.github.tandem_planner.Tandem
trap 'rm -r "$scratch"' EXIT
cd "$scratch" || exit
PATH=$prefix/bin:$PATH

test_install() {
    meson install -C "$build" --no-rebuild --quiet --destdir "$scratch"
    tandem --version
    tandem-cli check "$prefix/share/tandem/examples/press-shop.xml"
    xmllint --noout --schema "$prefix/share/tandem/tandem.xsd" "$prefix"/share/tandem/examples/*.xml
    ls "$prefix"/share/icons/hicolor/{scalable/apps/$app_id,symbolic/apps/$app_id-symbolic}.svg
    while read -r language; do
        ls "$prefix/share/locale/$language/LC_MESSAGES/tandem.mo"
    done <"$source/po/LINGUAS"
}

test_desktop_file() {
    desktop-file-validate "$prefix/share/applications/$app_id.desktop" >hints
    diff /dev/null hints
}

test_metainfo() {
    appstreamcli validate --no-net "$prefix/share/metainfo/$app_id.metainfo.xml"
    grep -q "<release version=\"$(tandem-cli --version | cut -d ' ' -f 2)\"" "$prefix"/share/metainfo/*
}

test_settings_schema() {
    glib-compile-schemas --strict --dry-run "$prefix/share/glib-2.0/schemas"
}

file_type() {
    XDG_DATA_HOME=$prefix/share gio info --attributes standard::content-type "$1" | sed -n 's/.*content-type: //p'
}

test_file_type() {
    update-mime-database "$prefix/share/mime"
    echo '<?xml version="1.0"?><other/>' >other.xml
    echo '<other/>' >bare.xml
    [ "$(file_type "$prefix/share/tandem/examples/press-shop.xml")" = application/x-tandem-plan+xml ]
    [ "$(file_type other.xml)" = application/xml ]
    [ "$(file_type bare.xml)" = application/xml ]
}

test_c_example() {
    local library
    library=$(dirname "$(find "$prefix" -name libtandem.so)")
    sed -i "s|^prefix=|&$scratch|" "$library/pkgconfig/tandem.pc"
    read -ra flags < <(PKG_CONFIG_PATH=$library/pkgconfig pkg-config --cflags --libs tandem)
    cc -std=c11 -Wall -Wextra -Werror "${compiler_options[@]}" "$source/docs/example.c" "${flags[@]}" -o example
    LD_LIBRARY_PATH=$library ./example >printed
    # shellcheck disable=SC2016  # the backquotes are Markdown
    sed -n '/^```text$/,/^```$/{/^```/!p}' "$source/docs/library.md" | diff - printed
    # shellcheck disable=SC2016
    sed -n '/^```c$/,/^```$/{/^```/!p}' "$source/docs/library.md" | diff - "$source/docs/example.c"
}

test_library_exports_its_header() {
    grep -oP '^TANDEM_API .*?\Ktandem_\w+(?=\()' "$prefix/include/tandem.h" | sort >declared
    nm --dynamic --defined-only --format=just-symbols "$(find "$prefix" -name libtandem.so)" |
        grep -v '^_' | sort | diff declared -
    readelf --dynamic "$prefix/bin/tandem-cli" "$prefix/libexec/tandem-draw" \
        "$(find "$prefix" -name libtandem.so)" >needed
    [ "$(grep -c libgtk needed)" = 0 ]
}

# Prints what the shell offers for the last word.
complete_words() {
    COMP_WORDS=(tandem-cli "$@")
    COMP_CWORD=$#
    _tandem_cli tandem-cli
    echo "${COMPREPLY[*]}"
}

test_completion() {
    # shellcheck source=data/tandem-cli.bash
    . "$prefix/share/bash-completion/completions/tandem-cli"
    [ "$(complete_words so)" = solve ]
    [ "$(complete_words solve --th)" = --threads ]
    [ "$(complete_words solve --cap)" = --capacity ]
    [ "$(complete_words solve --format x)" = 'xml xlsx' ]
    [ "$(complete_words solve --method =)" = 'best ha' ]
    [ "$(complete_words solve --method = h)" = ha ]
    [ "$(complete_words render --output '')" = '' ]
}

test_manuals_name_every_option() {
    # shellcheck source=data/tandem-cli.bash
    . "$prefix/share/bash-completion/completions/tandem-cli"
    groff -man -ww -z "$prefix"/share/man/man1/tandem{,-cli}.1 2>&1 | diff /dev/null -
    sed 's/\\-/-/g' "$prefix/share/man/man1/tandem-cli.1" >manual
    for command in $(complete_words ''); do
        for word in $command $(complete_words "$command" -); do
            [[ $word != --help-* ]] || continue
            grep -qwe "$word" manual
            grep -qwe "$word" "$source/docs/command-line.md"
        done
    done
}

tests=(install desktop_file metainfo settings_schema file_type c_example library_exports_its_header completion
    manuals_name_every_option)
echo "1..${#tests[@]}"
for i in "${!tests[@]}"; do
    # In a condition, set -e would do nothing.
    (set -ex && "test_${tests[i]}") >log 2>&1
    status=$?
    [ $status = 0 ] || { tail -n 20 log >&2 && printf 'not '; }
    echo "ok $((i + 1)) /install/${tests[i]//_/-}"
done
