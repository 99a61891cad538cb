libcertify_la_SOURCES += \
	certify/optimum_mpfi/clearance.c \
	certify/optimum_mpfi/clearance.h \
	certify/optimum_mpfi/closed_form.c \
	certify/optimum_mpfi/closed_form.h \
	certify/optimum_mpfi/dual.c \
	certify/optimum_mpfi/dual.h \
	certify/optimum_mpfi/engine.c \
	certify/optimum_mpfi/engine.h \
	certify/optimum_mpfi/residual.c \
	certify/optimum_mpfi/residual.h \
	certify/optimum_mpfi/square.c \
	certify/optimum_mpfi/square.h \
	certify/optimum_mpfi/weight.c \
	certify/optimum_mpfi/weight.h

C_TESTS += tests/optimum_mpfi/engine.test
