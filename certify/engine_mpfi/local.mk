libcertify_la_SOURCES += certify/engine_mpfi/engine.c certify/engine_mpfi/engine.h
