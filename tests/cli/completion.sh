#!/usr/bin/env bash
# Bash completion.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"
# shellcheck source=completion/shoreline.bash
. "$top/completion/shoreline.bash"

# offers EXPECTED WORD...: the last word is the one being typed.
offers() {
    local expected=$1
    shift
    COMP_WORDS=(shoreline "$@") COMP_CWORD=$#
    _shoreline
    [ "${COMPREPLY[*]-}" = "$expected" ]
}

check "commands" offers "solve sweep" s
check "options of a command" offers "--digits" certify --d
check "switches" offers "--quiet" audit --q
check "options with a short form" offers "--output" solve --ou
check "values" offers "both arb mpfi" certify --engine ''
check "values after an equals sign" offers "markdown" audit --format = m
check "the axis of a sweep" offers "lambda" sweep l
check "file names are left to bash" offers "" certify s1
check "an unknown command has no options" offers "" prove --
check "the figures" offers "path profile pareto" plot --figure p

completes() {
    COMP_WORDS=(shoreline "$@") COMP_CWORD=$#
    _shoreline
}
offers_every_option() {
    completes "$1" --
    [ "${#COMPREPLY[@]}" -eq "$(shoreline "$1" --help | sed -n '/^Options:/,/^$/p' | grep -c '^  ')" ]
}
# offers_its_choices COMMAND OPTION: each value offered is one that the command lists when it refuses
# another, and there is one at least.
offers_its_choices() {
    local word operand=x
    case $1 in solve | optimum) operand=--digits=1 ;; sweep) operand=arc ;; plot) operand='x -o x.svg' ;; esac
    # shellcheck disable=SC2086 # one or more words
    fails_with "is not one of" shoreline "$1" $operand "$2" wrong || return 1
    completes "$1" "$2" ''
    for word in "${COMPREPLY[@]-none offered}"; do
        sed 's/$/,/' err | grep -qF " $word," || return 1
    done
}
for command in $(shoreline --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p'); do
    check "every option of $command" offers_every_option "$command"
    for option in $(shoreline "$command" --help | sed -nE 's/^ +(--(format|engine|method|objective|figure|separator|decimal)) .*/\1/p'); do
        check "the choices of $command $option" offers_its_choices "$command" "$option"
    done
done
finish
