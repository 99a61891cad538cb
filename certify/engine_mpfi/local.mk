libcertify_la_SOURCES += \
	certify/engine_mpfi/engine.c \
	certify/engine_mpfi/engine.h \
	certify/engine_mpfi/eps.c \
	certify/engine_mpfi/eps.h \
	certify/engine_mpfi/eps_follow.c \
	certify/engine_mpfi/eps_gaps.c \
	certify/engine_mpfi/interval.c \
	certify/engine_mpfi/interval.h \
	certify/engine_mpfi/marks.c \
	certify/engine_mpfi/marks.h \
	certify/engine_mpfi/plane.c \
	certify/engine_mpfi/plane.h \
	certify/engine_mpfi/polyline.c \
	certify/engine_mpfi/polyline.h \
	certify/engine_mpfi/unseen.c \
	certify/engine_mpfi/unseen.h \
	certify/engine_mpfi/vertex.c \
	certify/engine_mpfi/vertex.h \
	certify/engine_mpfi/walk.c \
	certify/engine_mpfi/walk.h

C_TESTS += \
	tests/engine_mpfi/functions.test \
	tests/engine_mpfi/hard_cases.test \
	tests/engine_mpfi/low_precision.test \
	tests/engine_mpfi/rounding.test \
	tests/engine_mpfi/unseen.test
EXTRA_DIST += docs/method-mpfi.md
