AC_PREREQ([2.69])
AC_INIT([shoreline], [1.0.0])
AC_CONFIG_SRCDIR([certify/shoreline.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

: "${AR_FLAGS=cr}"
AC_SUBST([ARFLAGS], ["${ARFLAGS-cr}"])
AC_PROG_CC
AC_PROG_AWK
AC_PROG_SED
AC_SYS_LARGEFILE
AM_PROG_AR
LT_INIT([disable-static])

m4_ifndef([PKG_PROG_PKG_CONFIG],
  [m4_fatal([pkg-config's macros are missing: install the package pkgconf])])
PKG_PROG_PKG_CONFIG
PKG_INSTALLDIR

SL_FIND_NUMERICS
PKG_CHECK_MODULES([JANSSON], [jansson >= 2.11], [], [SL_MISSING([Jansson], [libjansson-dev])])
SL_FIND_ICONV
SL_FIND_IPOPT
SL_QUIET_FALSE_WARNINGS

AC_CONFIG_FILES([Makefile shoreline.pc])
AC_OUTPUT
