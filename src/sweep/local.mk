libprogram_a_SOURCES += \
	src/sweep/command.c \
	src/sweep/grid.c \
	src/sweep/grid.h \
	src/sweep/point.c \
	src/sweep/point.h \
	src/sweep/pool.c \
	src/sweep/pool.h \
	src/sweep/row.c \
	src/sweep/row.h \
	src/sweep/store.c \
	src/sweep/store.h

nobase_dist_pkgdata_DATA += data/tables/arc.csv data/tables/lambda.csv

DATA_TARGETS += data-tables
data-tables: shoreline$(EXEEXT)
	./shoreline$(EXEEXT) sweep arc -o $(srcdir)/data/tables/arc.csv
	./shoreline$(EXEEXT) sweep lambda -o $(srcdir)/data/tables/lambda.csv

SHELL_TESTS += tests/sweep/command.sh tests/sweep/tables.sh

FULL_CHECKS += check-tables
check-tables: shoreline$(EXEEXT) tests/support/probe$(EXEEXT)
	$(MAKE) $(AM_MAKEFLAGS) check TESTS=tests/sweep/tables.sh SHORELINE_TABLES=whole
