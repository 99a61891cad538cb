# Bash completion for shoreline. Commands and options come from its own --help.

_shoreline_choices() {
    case $1:$2 in
    audit:--format) echo text json tap markdown latex ;;
    *:--format) echo text json tap ;;
    *:--engine) echo both arb mpfi ;;
    *:--method) echo direct ipopt ;;
    *:--objective) echo midpoint paper ;;
    sweep:sweep) echo arc lambda ;;
    esac
}

_shoreline() {
    local program=${COMP_WORDS[0]} command=${COMP_WORDS[1]} words
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    # Bash splits --format=json at the equals sign.
    if [[ $current == = ]]; then
        current=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if ((COMP_CWORD == 1)); then
        words="--help --version $("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p')"
    elif [[ $current == -* ]]; then
        words=$("$program" help "$command" 2>/dev/null |
            sed -n '/^Options:/,/^$/s/^  \(-., \|    \)\(--[a-z-]*\).*/\2/p')
    else
        words=$(_shoreline_choices "$command" "$previous")
    fi
    # With nothing to offer, bash falls back to file names.
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _shoreline shoreline
