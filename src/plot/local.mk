libprogram_a_SOURCES += src/plot/command.c
