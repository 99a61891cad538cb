libprogram_a_SOURCES += src/solve/command.c
