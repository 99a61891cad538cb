# Tests of single checks of the claim prover, which other checks hide in a whole proof.
C_TESTS += \
	tests/claims_mutants/boxes.test \
	tests/claims_mutants/enclosures.test \
	tests/claims_mutants/guards.test \
	tests/claims_mutants/verdicts.test
CLAIM_TEXT = tests/claims_mutants/claim_text.c tests/claims_mutants/claim_text.h
tests_claims_mutants_boxes_test_SOURCES = tests/claims_mutants/boxes.c $(CLAIM_TEXT)
tests_claims_mutants_enclosures_test_SOURCES = tests/claims_mutants/enclosures.c $(CLAIM_TEXT)
tests_claims_mutants_guards_test_SOURCES = tests/claims_mutants/guards.c $(CLAIM_TEXT)
tests_claims_mutants_verdicts_test_SOURCES = tests/claims_mutants/verdicts.c $(CLAIM_TEXT)
