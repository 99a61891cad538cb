C_TESTS += \
	tests/claims/boxes.test \
	tests/claims/enclosures.test \
	tests/claims/engines.test \
	tests/claims/hostile.test \
	tests/claims/judge.test \
	tests/claims/random.test \
	tests/claims/rules.test \
	tests/claims/rules_forms.test \
	tests/claims/strategies.test \
	tests/claims/verdicts.test
CLAIM_TEXT = tests/claims/claim_text.c tests/claims/claim_text.h
tests_claims_boxes_test_SOURCES = tests/claims/boxes.c $(CLAIM_TEXT)
tests_claims_enclosures_test_SOURCES = tests/claims/enclosures.c $(CLAIM_TEXT)
tests_claims_hostile_test_SOURCES = tests/claims/hostile.c $(CLAIM_TEXT) \
	tests/claims/oracle.c tests/claims/oracle.h
tests_claims_engines_test_SOURCES = tests/claims/engines.c $(CLAIM_TEXT)
tests_claims_judge_test_SOURCES = tests/claims/judge.c $(CLAIM_TEXT)
PREMISES = tests/claims/premises.c tests/claims/premises.h $(CLAIM_TEXT)
tests_claims_rules_test_SOURCES = tests/claims/rules.c $(PREMISES)
tests_claims_rules_forms_test_SOURCES = tests/claims/rules_forms.c $(PREMISES)
tests_claims_strategies_test_SOURCES = tests/claims/strategies.c $(CLAIM_TEXT)
tests_claims_verdicts_test_SOURCES = tests/claims/verdicts.c $(CLAIM_TEXT)
SHELL_TESTS += \
	tests/claims/audit.sh \
	tests/claims/eval.sh \
	tests/claims/forms.sh \
	tests/claims/layers.sh \
	tests/claims/proofs.sh \
	tests/claims/syntax.sh \
	tests/claims/tutorial.sh
EXTRA_DIST += tests/claims/false.claims tests/claims/true.claims \
	tests/claims/forms.claims tests/claims/unproved.claims
