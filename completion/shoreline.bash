# Bash completion for shoreline. Commands and options come from its own --help.

_shoreline_help() {
    "${COMP_WORDS[0]}" help "$@" 2>/dev/null
}

_shoreline_choices() {
    case $1:$2 in
    audit:--format) echo text json tap markdown latex ;;
    sweep:--format) echo csv json tap ;;
    plot:--format) echo svg pdf png tikz gnuplot ;;
    *:--format) echo text json tap ;;
    *:--engine) echo both arb mpfi ;;
    *:--method) echo direct ipopt ;;
    *:--objective) echo midpoint paper ;;
    import:--separator) echo comma semicolon tab space bar detect ;;
    import:--decimal) echo point comma detect ;;
    plot:--figure) _shoreline_help plot | sed -n '/^Figures/,/^$/s/^  \([a-z][a-z]*\)  .*/\1/p' ;;
    sweep:sweep) echo arc lambda ;;
    esac
}

_shoreline() {
    local command=${COMP_WORDS[1]} words word
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    # Bash splits --format=json at the equals sign.
    if [[ $current == = ]]; then
        current=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if ((COMP_CWORD == 1)); then
        words="--help --version $(_shoreline_help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p')"
    elif [[ $current == -* ]]; then
        words=$(_shoreline_help "$command" | sed -n '/^Options:/,/^$/s/^  ....\(--[a-z-]*\).*/\1/p')
    else
        words=$(_shoreline_choices "$command" "$previous")
    fi
    # With nothing to offer, bash falls back to file names.
    COMPREPLY=()
    for word in $(compgen -W "$words" -- "$current"); do
        COMPREPLY+=("$word")
    done
}

complete -o default -F _shoreline shoreline
