# The proofs that no curve and no team does better: their pages, formulas and tests.
EXTRA_DIST += docs/figures/gap-slide.svg docs/method-curves.md docs/method-teams.md
nobase_dist_pkgdata_DATA += proofs/5-curves.claims
