libprogram_a_SOURCES += \
	src/coq/export.c \
	src/coq/export.h \
	src/coq/theorem.c \
	src/coq/theorem.h

# For `make check-coq`: the .v files that shoreline generates under $(COQ_BUILD), and the TAP scripts
# that need Coq. These find the compiled proofs in $SHORELINE_COQ_BUILD.
COQ_GENERATED =
COQ_TESTS = tests/coq/assumptions.sh tests/coq/installed.sh tests/coq/upper.sh

SHELL_TESTS += tests/coq/export.sh
