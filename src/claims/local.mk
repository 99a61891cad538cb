libprogram_a_SOURCES += \
	src/claims/certificates.c \
	src/claims/certificates.h \
	src/claims/faults.c \
	src/claims/faults.h \
	src/claims/file.c \
	src/claims/file.h \
	src/claims/hint.c \
	src/claims/hint.h \
	src/claims/labels.c \
	src/claims/labels.h
