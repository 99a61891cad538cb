libprogram_a_SOURCES += \
	src/solve/budget.c \
	src/solve/budget.h \
	src/solve/command.c \
	src/solve/direct.c \
	src/solve/ipopt.c \
	src/solve/nlp.c \
	src/solve/nlp.h \
	src/solve/recurrence.c \
	src/solve/recurrence.h \
	src/solve/request.c \
	src/solve/request.h \
	src/solve/root.c \
	src/solve/root.h \
	src/solve/rounding.c \
	src/solve/rounding.h \
	src/solve/solver.c \
	src/solve/solver.h \
	src/solve/writer.c \
	src/solve/writer.h
if HAVE_IPOPT
libprogram_a_SOURCES += \
	src/solve/ipopt_library.c \
	src/solve/ipopt_library.h \
	src/solve/ipopt_run.c \
	src/solve/ipopt_run.h
endif

SOLVED_PATHS = \
	data/paths/s1.cert \
	data/paths/s2.cert \
	data/paths/s3.cert \
	data/paths/s4.cert \
	data/paths/s1-paper.cert \
	data/paths/s2-paper.cert \
	data/paths/arc-2.2.cert \
	data/paths/arc-2.3.cert \
	data/paths/arc-2.39.cert \
	data/paths/arc-5pi-4.cert \
	data/paths/arc-3pi-2.cert \
	data/paths/arc-7pi-4.cert \
	data/paths/lambda-1-3.cert \
	data/paths/lambda-2-3.cert \
	data/paths/lambda-1.cert \
	data/paths/lambda-0-paper.cert \
	data/paths/lambda-1-paper.cert
nobase_dist_pkgdata_DATA += $(SOLVED_PATHS)

SOLVE_INTO = ./shoreline$(EXEEXT) solve -o $(srcdir)/data/paths
DATA_TARGETS += data-paths
data-paths: shoreline$(EXEEXT)
	$(SOLVE_INTO)/s1.cert
	$(SOLVE_INTO)/s2.cert --agents 2
	$(SOLVE_INTO)/s3.cert --agents 3
	$(SOLVE_INTO)/s4.cert --agents 4
	$(SOLVE_INTO)/s1-paper.cert --objective paper
	$(SOLVE_INTO)/s2-paper.cert --objective paper --agents 2
	$(SOLVE_INTO)/arc-2.2.cert -k 50 --arc 2.2
	$(SOLVE_INTO)/arc-2.3.cert -k 50 --arc 2.3
	$(SOLVE_INTO)/arc-2.39.cert -k 50 --arc 2.39
	$(SOLVE_INTO)/arc-5pi-4.cert -k 300 --arc 5pi/4
	$(SOLVE_INTO)/arc-3pi-2.cert -k 300 --arc 3pi/2
	$(SOLVE_INTO)/arc-7pi-4.cert -k 300 --arc 7pi/4
	$(SOLVE_INTO)/lambda-1-3.cert -k 300 --lambda 1/3
	$(SOLVE_INTO)/lambda-2-3.cert -k 300 --lambda 2/3
	$(SOLVE_INTO)/lambda-1.cert -k 300 --lambda 1
	$(SOLVE_INTO)/lambda-0-paper.cert -k 1000 --objective paper
	$(SOLVE_INTO)/lambda-1-paper.cert -k 1000 --objective paper --lambda 1

C_TESTS += tests/solve/derivatives.test tests/solve/gap.test tests/solve/methods.test
SHELL_TESTS += tests/solve/command.sh tests/solve/data.sh
EXTRA_DIST += docs/solver.md
