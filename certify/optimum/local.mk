libcertify_la_SOURCES += \
	certify/optimum/check.c \
	certify/optimum/check.h \
	certify/optimum/clearance.c \
	certify/optimum/clearance.h \
	certify/optimum/dual.c \
	certify/optimum/dual.h \
	certify/optimum/nlp.c \
	certify/optimum/nlp.h \
	certify/optimum/nlp_cell.c \
	certify/optimum/ordered.c \
	certify/optimum/ordered.h \
	certify/optimum/problem.c \
	certify/optimum/problem.h \
	certify/optimum/reader.c \
	certify/optimum/reader.h
