libprogram_a_SOURCES += src/audit/command.c
libprogram_a_SOURCES += src/audit/eval_command.c
