#!/usr/bin/env bash
# From a real installation, shoreline-check-coq checks an exported file. Run by `make check-coq`.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"
unset SHORELINE_COQ_BUILD MAKEFLAGS
bin=$scratch/prefix/bin

install_step() { exits 0 "${MAKE:-make}" -C "$build" "$@" "${folders[@]}" DESTDIR=; }

# Folders that were given to configure would not follow the prefix.
folders=(prefix="$scratch/prefix" bindir="$bin" datadir="$scratch/prefix/share")
check "the program and its proofs install" \
    install_step install-binPROGRAMS install-nobase_dist_pkgdataDATA install-exec-local
check "the installed program exports" exits 0 "$bin/shoreline" certify \
    "$scratch/prefix/share/shoreline/data/paths/arc-2.3.cert" --coq 'my path (1).v'

sed 's/average <= .*/average <= 1./' 'my path (1).v' >too-low.v
sed 's/^Proof. vm_cast.*/Admitted./' 'my path (1).v' >admitted.v
check "files that are not all proved exit 1" \
    exits 1 "$bin/shoreline-check-coq" 'my path (1).v' too-low.v admitted.v
grep -E '^(PASS|FAIL): ' out >verdicts
check "the export passes, a low bound fails, and so does a skipped computation" diff verdicts - <<'END'
PASS: Certificate.costs
FAIL: Coq rejects the file
FAIL: Certificate.costs rests on Certificate.checked
END
check "the theorem is printed" prints 'Statement.possible_costs 2.3 worst average'

check "no file" fails_with "no FILE.v was given" "$bin/shoreline-check-coq"
check "a missing file" fails_with "cannot read absent.v" "$bin/shoreline-check-coq" absent.v
check "an unknown option" fails_with "unknown option --fast" "$bin/shoreline-check-coq" --fast
finish
