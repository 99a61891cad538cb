libprogram_a_SOURCES += \
	src/coq_dual/fit.c \
	src/coq_dual/fit.h \
	src/coq_dual/write.c \
	src/coq_dual/write.h
