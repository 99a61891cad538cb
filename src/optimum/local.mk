libprogram_a_SOURCES += \
	src/optimum/command.c \
	src/optimum/describe.c \
	src/optimum/describe.h \
	src/optimum/nodes.c \
	src/optimum/nodes.h \
	src/optimum/ordered.c \
	src/optimum/ordered.h \
	src/optimum/pieces.c \
	src/optimum/pieces.h \
	src/optimum/prove.c \
	src/optimum/prove.h \
	src/optimum/series.c \
	src/optimum/series.h
