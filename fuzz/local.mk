# `make fuzz`, or `make fuzz FUZZ=claims FUZZ_SECONDS=60`. The readers need clang and its runtime,
# and the prover needs Python 3.10 with mpmath.
FUZZ = certificate claims import prover
FUZZ_SECONDS = 600
EXTRA_DIST += fuzz/run fuzz/target.h fuzz/certificate.c fuzz/certificate.seeds \
	fuzz/claims.c fuzz/claims.seeds fuzz/import.c fuzz/import.seeds \
	fuzz/prover fuzz/claimgen/families.py fuzz/claimgen/grammar.py fuzz/claimgen/oracle.py \
	fuzz/claimgen/terms.py
SHELL_TESTS += tests/tools/fuzz_prover.sh

.PHONY: fuzz fuzz-prover fuzz-readers
fuzz: $(if $(filter prover,$(FUZZ)),fuzz-prover) $(if $(filter-out prover,$(FUZZ)),fuzz-readers)

fuzz-prover: shoreline$(EXEEXT)
	python3 -B $(srcdir)/fuzz/prover ./shoreline$(EXEEXT) --seconds $(FUZZ_SECONDS)

fuzz-readers: config.h
	SOURCES='$(filter certify/%.c src/claims/%.c src/cli/%.c src/import/%.c src/prover/advice.c src/sweep/pool.c,$(libcertify_la_SOURCES) $(libprogram_a_SOURCES))' \
	FLAGS='-std=gnu11 -I. $(AM_CPPFLAGS)' LIBS='$(NUMERIC_LIBS) $(JANSSON_LIBS) $(ICONV_LIBS) -pthread' \
		$(srcdir)/fuzz/run $(FUZZ_SECONDS) $(filter-out prover,$(FUZZ))
