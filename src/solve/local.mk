libprogram_a_SOURCES += \
	src/solve/command.c \
	src/solve/writer.c \
	src/solve/writer.h
