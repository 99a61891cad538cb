libprogram_a_SOURCES += src/optimum/command.c
libprogram_a_SOURCES += src/optimum/describe.c src/optimum/describe.h
