libprogram_a_SOURCES += src/sweep/command.c
