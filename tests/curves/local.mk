# The proofs that no curve and no team does better: their pages, formulas and tests.
EXTRA_DIST += docs/figures/gap-slide.svg docs/method-curves.md docs/method-teams.md
nobase_dist_pkgdata_DATA += proofs/5-curves.claims

C_TESTS += tests/curves/costs.test tests/curves/ledger.test tests/curves/saddle.test
CURVES_DUAL = tests/curves/dual.c tests/curves/dual.h
CURVES_PLANE = tests/curves/plane.c tests/curves/plane.h
tests_curves_costs_test_SOURCES = tests/curves/costs.c $(CURVES_DUAL) $(CURVES_PLANE)
tests_curves_ledger_test_SOURCES = tests/curves/ledger.c $(CURVES_DUAL) $(CURVES_PLANE) \
	tests/curves/stretches.c tests/curves/stretches.h
tests_curves_saddle_test_SOURCES = tests/curves/saddle.c $(CURVES_DUAL)
