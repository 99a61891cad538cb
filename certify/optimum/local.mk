libcertify_la_SOURCES += certify/optimum/check.c certify/optimum/check.h
