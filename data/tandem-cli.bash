# shellcheck shell=bash
# Completion for tandem-cli. Commands, options and their choices come from its help.

_tandem_cli() {
    local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} help choices
    # Bash makes three words of --option=value.
    if [ "$word" = = ]; then
        word=
    elif [ "$option" = = ]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if [ "$COMP_CWORD" = 1 ]; then
        choices="$(LC_ALL=C "$1" --help 2>/dev/null | sed -nE 's/^  ([a-z]+) .*/\1/p') --help --version"
    else
        help=$(LC_ALL=C "$1" "${COMP_WORDS[1]}" --help-all 2>/dev/null)
        if [[ $word == -* ]]; then
            choices=$(sed -nE 's/^  (-., )?(--[a-z-]+).*/\2/p' <<<"$help")
        elif [[ $help =~ \ "$option"=([a-z0-9.,]+\|[a-z0-9.,|]+)\  ]]; then
            choices=${BASH_REMATCH[1]//|/ }
        fi
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _tandem_cli tandem-cli
