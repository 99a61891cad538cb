# `make bench`, or `make bench BENCH="solvers segments"`. See docs/benchmarks.md.
EXTRA_PROGRAMS = bench/floor bench/solvers
bench_floor_LDADD = $(NUMERIC_LIBS)
bench_solvers_LDADD = $(PROGRAM_LIBS)
CLEANFILES += $(EXTRA_PROGRAMS)
EXTRA_DIST += bench/run.py bench/inequalities.py bench/plain_intervals.py

.PHONY: bench
bench: shoreline$(EXEEXT) $(EXTRA_PROGRAMS)
	python3 -B $(srcdir)/bench/run.py . $(BENCH)
