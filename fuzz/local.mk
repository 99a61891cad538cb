# `make fuzz`, or `make fuzz FUZZ=claims FUZZ_SECONDS=60`. Needs clang and its runtime.
FUZZ = certificate claims import
FUZZ_SECONDS = 600
EXTRA_DIST += fuzz/run fuzz/target.h fuzz/certificate.c fuzz/certificate.seeds \
	fuzz/claims.c fuzz/claims.seeds fuzz/import.c fuzz/import.seeds

.PHONY: fuzz
fuzz: config.h
	SOURCES='$(filter certify/%.c src/cli/%.c src/import/%.c,$(libcertify_la_SOURCES) $(libprogram_a_SOURCES))' \
	FLAGS='-std=gnu11 -I. $(AM_CPPFLAGS)' LIBS='$(NUMERIC_LIBS) $(JANSSON_LIBS) -pthread' \
		$(srcdir)/fuzz/run $(FUZZ_SECONDS) $(FUZZ)
