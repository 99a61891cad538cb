libprogram_a_SOURCES += \
	src/audit/command.c \
	src/audit/describe.c \
	src/audit/describe.h \
	src/audit/eval_command.c \
	src/audit/input.c \
	src/audit/input.h \
	src/audit/print.c \
	src/audit/print.h \
	src/audit/result.c \
	src/audit/table.c \
	src/audit/table.h \
	src/audit/values.c \
	src/audit/worker.c \
	src/audit/worker.h
