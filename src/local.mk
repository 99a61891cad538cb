PROGRAM_LIBS += $(ICONV_LIBS)
libprogram_a_SOURCES += \
	src/cli/command.c \
	src/cli/command.h \
	src/cli/commands.h \
	src/cli/destination.c \
	src/cli/destination.h \
	src/cli/diagnostics.c \
	src/cli/diagnostics.h \
	src/cli/files.c \
	src/cli/files.h \
	src/cli/hints.c \
	src/cli/hints.h \
	src/cli/progress.c \
	src/cli/progress.h \
	src/cli/text.c \
	src/cli/text.h \
	src/cli/values.c \
	src/cli/values.h \
	src/report/path.c \
	src/report/path.h \
	src/report/report.c \
	src/report/report.h \
	src/report/wrong_file.c \
	src/report/wrong_file.h \
	src/certify/command.c
