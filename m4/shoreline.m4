# SL_MISSING(library, Debian package)
AC_DEFUN([SL_MISSING],
  [AC_MSG_ERROR([$1 was not found. On Debian or Ubuntu, install $2, or run ./bootstrap.])])

# SL_NEED(library, header, link name, function, Debian package)
AC_DEFUN([SL_NEED],
  [AC_CHECK_HEADER([$2], [], [SL_MISSING([$1], [$5])])
   AC_SEARCH_LIBS([$4], [$3], [], [SL_MISSING([$1], [$5])])])

# SL_ADD_FOLDER_OF(folder/header, action if missing)
# Puts the header's own folder on the include path, so that <arb.h> and <ca.h> name the same
# interface whether they come alone or inside FLINT 3.
AC_DEFUN([SL_ADD_FOLDER_OF],
  [AC_MSG_CHECKING([for the folder of $1])
   sl_folder=`echo '@%:@include <$1>' | $CC $CPPFLAGS -E - 2>/dev/null |
     $SED -n 's|^@%:@ 1 "\(.*/$1\)".*|\1|p' | $SED -n '1s|/@<:@^/@:>@*$||p'`
   AC_MSG_RESULT([${sl_folder:-none}])
   AS_IF([test -n "$sl_folder"], [NUMERIC_CFLAGS="$NUMERIC_CFLAGS -isystem $sl_folder"], [$2])])

# Sets NUMERIC_CFLAGS and NUMERIC_LIBS: all that libshoreline needs.
AC_DEFUN([SL_FIND_NUMERICS],
  [sl_user_libs=$LIBS
   LIBS="-lm $LIBS"
   SL_NEED([GMP], [gmp.h], [gmp], [__gmpz_init], [libgmp-dev])
   SL_NEED([MPFR], [mpfr.h], [mpfr], [mpfr_init2], [libmpfr-dev])
   SL_NEED([MPFI], [mpfi.h], [mpfi], [mpfi_init2], [libmpfi-dev])
   SL_NEED([FLINT], [flint/flint.h], [flint], [fmpz_set], [libflint-dev])
   SL_ADD_FOLDER_OF([flint/arb.h],
     [SL_NEED([Arb], [arb.h], [flint-arb arb], [arb_add], [libflint-arb-dev])
      SL_NEED([Antic], [antic/nf.h], [antic], [nf_init], [libantic-dev])
      SL_ADD_FOLDER_OF([calcium/ca.h], [SL_MISSING([Calcium], [libcalcium-dev])])
      AC_SEARCH_LIBS([ca_init], [calcium], [], [SL_MISSING([Calcium], [libcalcium-dev])])])
   AC_SUBST([NUMERIC_CFLAGS])
   AC_SUBST([NUMERIC_LIBS], [$LIBS])
   LIBS=$sl_user_libs])

# Sets ICONV_LIBS. glibc and musl have iconv built in; macOS has it in libiconv. The test includes
# the header, because GNU libiconv renames its functions there.
AC_DEFUN([SL_FIND_ICONV],
  [AC_MSG_CHECKING([for the library of iconv])
   sl_user_libs=$LIBS
   sl_has_iconv=no
   for ICONV_LIBS in '' -liconv; do
     LIBS="$ICONV_LIBS $sl_user_libs"
     AC_LINK_IFELSE(
       [AC_LANG_PROGRAM([@%:@include <iconv.h>], [return iconv_close(iconv_open("", ""));])],
       [sl_has_iconv=yes; break])
   done
   LIBS=$sl_user_libs
   AS_IF([test $sl_has_iconv = yes], [AC_MSG_RESULT([${ICONV_LIBS:-none required}])],
     [AC_MSG_RESULT([no])
      SL_MISSING([iconv], [libc6-dev])])
   AC_SUBST([ICONV_LIBS])])

# Sets IPOPT_CFLAGS, IPOPT_LIBS and HAVE_IPOPT, unless --without-ipopt is given.
AC_DEFUN([SL_FIND_IPOPT],
  [AC_ARG_WITH([ipopt],
     [AS_HELP_STRING([--without-ipopt], [build everything but solve --method ipopt])],
     [], [with_ipopt=yes])
   AS_IF([test "$with_ipopt" != no],
     [PKG_CHECK_MODULES([IPOPT], [ipopt], [],
        [SL_MISSING([Ipopt (optional: see --without-ipopt)], [coinor-libipopt-dev])])
      IPOPT_CFLAGS=`echo " $IPOPT_CFLAGS" | $SED 's/ -I/ -isystem /g'`
      # The program loads Ipopt only when it is asked for, by the name that a linker would record.
      sl_user_libs=$LIBS
      LIBS="`$PKG_CONFIG --libs-only-L ipopt` -lipopt"
      AC_MSG_CHECKING([for the shared library of Ipopt])
      AC_LINK_IFELSE([AC_LANG_CALL([], [IpoptSolve])],
        [sl_ipopt_name=`$OBJDUMP -p conftest$EXEEXT 2>/dev/null |
           $SED -n 's/^ *NEEDED  *\(libipopt.*\)/\1/p'`],
        [SL_MISSING([A shared Ipopt (optional: see --without-ipopt)], [coinor-libipopt-dev])])
      test -n "$sl_ipopt_name" || eval "sl_ipopt_name=libipopt$shrext_cmds"
      AC_MSG_RESULT([$sl_ipopt_name])
      AC_DEFINE_UNQUOTED([SL_IPOPT_LIBRARY], ["$sl_ipopt_name"], [The file name of Ipopt.])
      AC_DEFINE_UNQUOTED([SL_IPOPT_FOLDER], ["`$PKG_CONFIG --variable=libdir ipopt`"],
        [Where configure found that file.])
      LIBS=
      AC_SEARCH_LIBS([dlopen], [dl])
      IPOPT_LIBS=$LIBS
      LIBS=$sl_user_libs
      AC_DEFINE([HAVE_IPOPT], [1], [Define to build solve --method ipopt.])
      AC_DEFINE_UNQUOTED([SL_IPOPT_VERSION], ["`$PKG_CONFIG --modversion ipopt`"],
        [The version of Ipopt that configure found.])])
   AC_SUBST([WITH_IPOPT], [$with_ipopt])
   AM_CONDITIONAL([HAVE_IPOPT], [test "$with_ipopt" != no])])

# GCC 11 to 14 mistake an Arb ball for its first field, and warn of overruns that are not there.
AC_DEFUN([SL_QUIET_FALSE_WARNINGS],
  [sl_user_cflags=$CFLAGS
   CFLAGS="$CFLAGS -Werror -Wstringop-overread"
   AC_COMPILE_IFELSE([AC_LANG_SOURCE([int sl_probe;])],
     [AC_SUBST([QUIET_CFLAGS], ['-Wno-stringop-overread -Wno-stringop-overflow'])])
   CFLAGS=$sl_user_cflags])
