libprogram_a_SOURCES += src/import/command.c
