libprogram_a_SOURCES += \
	src/optimum/balance.c \
	src/optimum/balance.h \
	src/optimum/command.c \
	src/optimum/decimal.c \
	src/optimum/decimal.h \
	src/optimum/describe.c \
	src/optimum/describe.h \
	src/optimum/gap.c \
	src/optimum/gap.h \
	src/optimum/nodes.c \
	src/optimum/nodes.h \
	src/optimum/ordered.c \
	src/optimum/ordered.h \
	src/optimum/pieces.c \
	src/optimum/pieces.h \
	src/optimum/prove.c \
	src/optimum/prove.h \
	src/optimum/scope.c \
	src/optimum/scope.h \
	src/optimum/series.c \
	src/optimum/series.h

nobase_dist_pkgdata_DATA += \
	data/optimum/ordered-s1.cert \
	data/optimum/ordered-s2.cert \
	data/optimum/ordered-lambda-0.99.cert \
	data/optimum/ordered-arc-2pi-3.cert \
	data/optimum/ordered-arc-2.2.cert \
	data/optimum/ordered-arc-2.3.cert \
	data/optimum/ordered-arc-2.39.cert \
	data/optimum/ordered-arc-4.3.cert \
	data/optimum/ordered-arc-3pi-2.cert \
	data/optimum/ordered-arc-7pi-4.cert \
	data/optimum/nlp-s1.cert \
	data/optimum/nlp-s2.cert \
	data/optimum/nlp-lambda-0.cert \
	data/optimum/nlp-lambda-1-3.cert \
	data/optimum/nlp-lambda-2-3.cert \
	data/optimum/nlp-lambda-0.99.cert \
	data/optimum/nlp-lambda-1.cert \
	data/optimum/nlp-arc-2.39.cert

OPTIMUM_INTO = ./shoreline$(EXEEXT) optimum -o $(srcdir)/data/optimum
DATA_TARGETS += data-optimum
data-optimum: shoreline$(EXEEXT)
	$(OPTIMUM_INTO)/ordered-s1.cert --digits 100
	$(OPTIMUM_INTO)/ordered-s2.cert --digits 100 --agents 2
	$(OPTIMUM_INTO)/ordered-lambda-0.99.cert --digits 10 --lambda 0.99
	$(OPTIMUM_INTO)/ordered-arc-2pi-3.cert --arc 2pi/3
	$(OPTIMUM_INTO)/ordered-arc-2.2.cert --arc 2.2
	$(OPTIMUM_INTO)/ordered-arc-2.3.cert --arc 2.3
	$(OPTIMUM_INTO)/ordered-arc-2.39.cert --arc 2.39
	$(OPTIMUM_INTO)/ordered-arc-4.3.cert --arc 4.3
	$(OPTIMUM_INTO)/ordered-arc-3pi-2.cert --arc 3pi/2
	$(OPTIMUM_INTO)/ordered-arc-7pi-4.cert --arc 7pi/4
	$(OPTIMUM_INTO)/nlp-s1.cert --digits 16 -k 2000
	$(OPTIMUM_INTO)/nlp-s2.cert --digits 16 -k 2000 --agents 2
	$(OPTIMUM_INTO)/nlp-lambda-0.cert --digits 15 -k 1000 --lambda 0
	$(OPTIMUM_INTO)/nlp-lambda-1-3.cert --digits 15 -k 1000 --lambda 1/3
	$(OPTIMUM_INTO)/nlp-lambda-2-3.cert --digits 15 -k 1000 --lambda 2/3
	$(OPTIMUM_INTO)/nlp-lambda-0.99.cert --digits 15 -k 1000 --lambda 0.99
	$(OPTIMUM_INTO)/nlp-lambda-1.cert --digits 15 -k 1000 --lambda 1
	$(OPTIMUM_INTO)/nlp-arc-2.39.cert --digits 15 -k 1000 --arc 2.39

C_TESTS += tests/optimum/ordered.test tests/optimum/nlp.test tests/optimum/mutation.test \
	tests/optimum/sag.test tests/optimum/wide_balls.test
SHELL_TESTS += tests/optimum/command.sh tests/optimum/reader.sh tests/optimum/crosscheck.sh
EXTRA_DIST += docs/method-lower-bounds.md tests/optimum/problems.h
