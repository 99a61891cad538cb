#!/usr/bin/env bash
# Run by `make installcheck`: the installed files work from a folder that knows nothing of the build.
# Usage: installed.sh BINDIR LIBDIR PKGDATADIR, with CC, CFLAGS and PKG_CONFIG set.
set -euo pipefail
bindir=$1 libdir=$2 datadir=$3
example=$(cd "$(dirname "$0")/../../examples" && pwd)/certify_path.c
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

passes() {
    local name=$1
    shift
    "$@" >out 2>&1 || { cat out && echo "FAIL: installed: $name" && exit 1; }
    echo "PASS: installed: $name"
}

build_example() {
    local flags
    flags=$(PKG_CONFIG_PATH=$libdir/pkgconfig $PKG_CONFIG --cflags --libs shoreline)
    # shellcheck disable=SC2086 # lists of words
    $CC $CFLAGS -std=c99 -Wall -Wextra -Werror "$example" $flags -o example
}

if [ "$(uname)" = Darwin ]; then
    exported_names() { nm -gU "$libdir/libshoreline.dylib" | sed 's/ _/ /'; }
    needed_libraries() { otool -L "$libdir/libshoreline.dylib"; }
else
    exported_names() { nm -D --defined-only "$libdir/libshoreline.so"; } # portable: ELF only
    needed_libraries() { objdump -p "$libdir/libshoreline.so" | grep NEEDED; }
fi

exports_public_names_only() {
    exported_names >names && grep -q ' shoreline_certify$' names && ! grep ' sl_' names
}

links_no_solver() {
    needed_libraries >needs && grep -q mpfi needs && ! grep -i ipopt needs
}

passes "solve" "$bindir/shoreline" solve -o s1.cert
passes "certify" "$bindir/shoreline" certify s1.cert "$datadir"/data/paths/*.cert
passes "audit" "$bindir/shoreline" audit --timeout 600 "$datadir"/proofs/*.claims
passes "the example builds" build_example
passes "the example certifies its path" \
    [ "$(LD_LIBRARY_PATH=$libdir ./example)" = "average cost in [4.4412712003, 4.4412712004]" ]
passes "the library exports only its public functions" exports_public_names_only
passes "the library links no solver" links_no_solver
