libprogram_a_SOURCES += \
	src/prover/ansatz.c \
	src/prover/corner.c \
	src/prover/counterexample.c \
	src/prover/critical.c \
	src/prover/inverse.c \
	src/prover/inverse.h \
	src/prover/isolate.c \
	src/prover/minima.c \
	src/prover/pieces.c \
	src/prover/places.c \
	src/prover/places.h \
	src/prover/polynomial.c \
	src/prover/polynomial.h \
	src/prover/primitive.c \
	src/prover/probe.c \
	src/prover/probe.h \
	src/prover/rewriting.c \
	src/prover/simpler.c \
	src/prover/simpler.h \
	src/prover/variables.c
SHELL_TESTS += tests/prover/kinds.sh
EXTRA_DIST += tests/prover/false.claims tests/prover/true.claims
