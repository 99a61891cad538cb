libprogram_a_SOURCES += \
	src/plot/chart.c \
	src/plot/chart.h \
	src/plot/command.c \
	src/plot/figures.h \
	src/plot/gnuplot.c \
	src/plot/gnuplot.h \
	src/plot/input.c \
	src/plot/input.h \
	src/plot/outline.c \
	src/plot/outline.h \
	src/plot/pareto.c \
	src/plot/path_figures.c \
	src/plot/quote.c \
	src/plot/quote.h \
	src/plot/table.c \
	src/plot/table.h \
	src/plot/table_figures.c

SHELL_TESTS += tests/plot/command.sh

EXTRA_DIST += \
	docs/figures.md \
	docs/figures/arcs.svg \
	docs/figures/cost.svg \
	docs/figures/lambdas.svg \
	docs/figures/pareto.svg \
	docs/figures/path.svg \
	docs/figures/profile.svg \
	docs/figures/rejected.svg \
	docs/figures/team.svg \
	docs/figures/theta-arc.svg \
	docs/figures/theta-lambda.svg \
	docs/figures/time.svg \
	tests/plot/rejected.cert

# make figures FIGURE_FORMAT=pdf FIGURE_FOLDER=/somewhere/else
FIGURE_FORMAT = svg
FIGURE_FOLDER = $(srcdir)/docs/figures
figure = ./shoreline$(EXEEXT) plot -o '$(FIGURE_FOLDER)/$(1).$(FIGURE_FORMAT)'
drawn = $(patsubst %,$(srcdir)/data/paths/%.cert,$(1))
LAMBDA_PATHS = $(call drawn,s1 lambda-1-3 lambda-2-3 lambda-1) \
	--labels 'λ = 0;λ = 1/3;λ = 2/3;λ = 1'
ARC_TABLE = $(srcdir)/data/tables/arc.csv --labels 'certified paths, λ = 0'
LAMBDA_TABLE = $(srcdir)/data/tables/lambda.csv --labels 'certified paths, λ from 0 to 1'

.PHONY: figures
figures: shoreline$(EXEEXT)
	$(MKDIR_P) '$(FIGURE_FOLDER)'
	$(call figure,path) $(call drawn,s1) --labels 'one agent: average at most 3.5492602'
	$(call figure,team) $(call drawn,s2) --figure team --labels 'the path for c = π'
	$(call figure,arcs) $(call drawn,s2 arc-5pi-4 arc-3pi-2 arc-7pi-4) \
		--labels 'c = π;c = 5π/4;c = 3π/2;c = 7π/4'
	$(call figure,lambdas) $(LAMBDA_PATHS)
	$(call figure,profile) $(LAMBDA_PATHS) --figure profile
	$(call figure,time) $(call drawn,s1) --figure time --labels 'one agent, λ = 0'
	$(call figure,rejected) $(srcdir)/tests/plot/rejected.cert; test $$? -eq 1
	$(call figure,cost) $(ARC_TABLE)
	$(call figure,theta-arc) $(ARC_TABLE) --figure theta
	$(call figure,theta-lambda) $(LAMBDA_TABLE) --figure theta
	$(call figure,pareto) $(srcdir)/data/tables/lambda.csv \
		--labels 'the frontier: certified paths, λ from 0 to 1'
