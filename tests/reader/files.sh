#!/usr/bin/env bash
# Certificates as people save them, and as they get damaged.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"
plain=$top/tests/reader/plain.cert

# The first line of each bad file says what must be reported.
is_refused() {
    local line cause
    IFS=: read -r line cause < <(sed -n '1s/^# error on line //p' "$1")
    fails_with "$1:$line: " shoreline certify "$1" && complains "${cause# }" && [ ! -s out ]
}
for file in "$top"/tests/reader/bad/*.cert; do
    check "refuses $(basename "$file")" is_refused "$file"
done

shoreline certify - <"$plain" >expected
reads_alike() { exits 0 "$@" shoreline certify - <variant && cmp -s out expected; }
variant() {
    local name=$1
    shift
    "$@" <"$plain" >variant
    check "$name changes nothing" reads_alike env
}
edit() { LC_ALL=C sed "$@"; }
all_but_last_newline() { printf '%s' "$(cat)"; }
after() { printf '%b' "$1" && cat; }
utf16() { after '\xEF\xBB\xBF' | edit $'s/$/ # \xCE\xB8 \xF0\x9F\x8C\x8A\r/' | iconv -f UTF-8 -t "$1"; }
variant "CRLF" edit $'s/$/\r/'
variant "CR alone" tr '\n' '\r'
variant "a byte-order mark" after '\xEF\xBB\xBF'
variant "UTF-16LE" utf16 UTF-16LE
variant "UTF-16BE" utf16 UTF-16BE
variant "upper case" tr '[:lower:]' '[:upper:]'
variant "blank lines" sed G
variant "tabs and padding" edit $'s/ /\t /g; s/.*/  & \t/'
variant "a no-break space" edit $'s/ /\xC2\xA0/g'
variant "a Unicode minus" edit $'s/^0.9$/9e\xE2\x88\x921/'
variant "a comment in Latin-1" edit $'s/$/# caf\xE9/'
variant "no final newline" all_but_last_newline

cp "$plain" variant
for name in de_DE tr_TR; do
    if localedef -i $name -f UTF-8 "$PWD/$name.UTF-8" 2>/dev/null; then
        check "the locale $name changes nothing" reads_alike env LOCPATH="$PWD" LC_ALL=$name.UTF-8
    else
        skip "the locale $name changes nothing" "no locale sources"
    fi
done

no_prefix_passes() {
    local files=() size text
    text=$(cat "$plain")
    for ((size = ${#text} - 1; size >= 0; size--)); do
        printf '%s' "${text:0:size}" >cut$size
        files+=("cut$size")
    done
    exits 2 shoreline certify "${files[@]}" && [ ! -s out ] && [ "$(wc -l <err)" -eq ${#files[@]} ]
}
check "a file cut at any byte is refused" no_prefix_passes

edit $'s/$/\r/; s/^0.9/x/' "$plain" >crlf.cert
check "CRLF counts as one line end" fails_with "crlf.cert:12: " shoreline certify crlf.cert
check "an empty file is refused" fails_with "/dev/null:1: the file is empty" shoreline certify /dev/null
check "an endless binary file is refused" fails_with "binary" shoreline certify /dev/zero
check "an endless line is refused" fails_with "limit of 100000 bytes" shoreline certify <(yes | tr -d '\n')
edit $'s/^claim worst <= 6.9096/& # \x1b[2K/' "$plain" >escape.cert
check "text that could hide on a terminal is refused" fails_with ":5: control" shoreline certify escape.cert
{ utf16 UTF-16LE <"$plain" && printf x; } >odd.cert
check "half a UTF-16 character is refused" exits 2 shoreline certify odd.cert
{ head -n 4 "$plain" && yes 'claim worst < 9' | head -n 1001; } >claims.cert
check "too many claims are refused" fails_with ":1005: past the limit" shoreline certify claims.cert
check "a folder is refused" fails_with "cannot read" shoreline certify .
check "a missing file is named" fails_with "absent: cannot open" shoreline certify absent
finish
