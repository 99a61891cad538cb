#!/usr/bin/env bash
# Where -o writes, and writes that fail: nothing that the user had is lost.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"
cp "$top/tests/reader/plain.cert" good.cert
solve_to() { shoreline solve -k 5 -o "$1"; }
solve_to expected.cert >/dev/null
is_certificate() { cmp -s expected.cert "$1"; }

to_full_disk() { "$@" >/dev/full; }
without_stdout() { "$@" >&-; }
to_closed_pipe() {
    mkfifo pipe
    # shellcheck disable=SC2094 # the reader is there only until the writer has opened the pipe
    "$@" 3<>pipe >pipe 3<&-
}
with_small_disk() { (ulimit -f 1 && "$@"); }
check "a closed stdout exits 2" fails_with "cannot write" without_stdout shoreline certify good.cert
check "so does a closed pipe" fails_with "cannot write" to_closed_pipe shoreline certify good.cert
if [ -c /dev/full ]; then
    check "and a full disk" fails_with "cannot write" to_full_disk shoreline certify good.cert
    check "and help that is lost" exits 2 to_full_disk shoreline --help
    check "and a full device" fails_with "/dev/full: cannot write" solve_to /dev/full
else
    skip "a full disk" "no /dev/full"
fi
check "no worker takes the place of closed streams" \
    exits 2 bash -c "shoreline eval 1 <&- >&- 2>&-"
check "a closed stdin is no empty file" fails_with "cannot read" bash -c "shoreline certify - <&-"
if command -v gnuplot >/dev/null; then
    check "a figure is drawn though SIGCHLD is inherited as ignored" \
        exits 0 bash -c "trap '' CHLD && exec shoreline plot good.cert -o figure.svg"
else
    skip "a figure is drawn though SIGCHLD is inherited as ignored" "no gnuplot"
fi

mkdir kept && echo precious >kept/s.cert && chmod 640 kept/s.cert
check "a certificate that does not fit exits 2" \
    fails_with "cannot write" with_small_disk shoreline solve -k 200 -o kept/s.cert
check "and leaves the old file, and no other" [ "$(ls -A kept) $(cat kept/s.cert)" = "s.cert precious" ]
check "a missing folder exits 2" fails_with "absent/s.cert: cannot write" solve_to absent/s.cert
check "so does a folder" fails_with "kept: cannot write" solve_to kept
check "and a file taken for one" fails_with "cannot write" solve_to kept/s.cert/

# through LINK FILE: writing to the link fills the file, and the link stays one.
through() { exits 0 solve_to "$1" && [ -L "$1" ] && is_certificate "$2"; }
refused_link() { fails_with "$1: cannot write" solve_to "$1" && [ -L "$1" ]; }
ln -s kept/s.cert link
check "a file is replaced through a link" through link kept/s.cert
check "and keeps its mode" [ -n "$(find kept/s.cert -perm 640)" ]
ln -s new.cert kept/dangling
check "a dangling link gets its target, beside the link" through kept/dangling kept/new.cert
ln -s "$PWD/far.cert" kept/last && ln -s kept/last first
check "so does a chain of links" through first far.cert
ln -s absent/s.cert nowhere
check "a link into a missing folder is refused" refused_link nowhere
ln -s loop loop
check "so is a loop" refused_link loop
if chown 1:1 kept/s.cert 2>/dev/null; then
    run solve_to kept/s.cert
    check "a file keeps its owner" [ -n "$(find kept/s.cert -user 1 -group 1)" ]
else
    skip "a file keeps its owner" "only root can give a file away"
fi

# appends SCRIPT: the script adds the certificate to the file log, between two lines.
appends() {
    echo before >log
    exits 0 bash -c "$1" && echo after >>log &&
        [ "$(sed -n '1p;$p' log | xargs)" = "before after" ] &&
        [ "$(sed -n '/^shoreline-certificate/,/^end/p' log)" = "$(cat expected.cert)" ]
}
ln -s /dev/stdout screen
for name in - /dev/stdout /dev/fd/1 /dev/./fd//1 screen log; do
    check "-o $name >>log adds to the log" appends "shoreline solve -k 5 -o $name >>log"
done
check "so does /dev/stderr" appends 'shoreline solve -k 5 -o /dev/stderr 2>>log'
check "and the file that stderr goes to" appends 'shoreline solve -k 5 -o log 2>>log'
check "and another descriptor" appends 'shoreline solve -k 5 -o /dev/fd/7 7>>log'
check "and one that does not append" appends '{ echo before >&7; shoreline solve -k 5 -o /dev/fd/7; } 7>log'
if [ -d /proc/self/fd ]; then
    # shellcheck disable=SC2016 # for the inner shell
    check "and one of another process" appends 'exec 7>>log; shoreline solve -k 5 -o /proc/$$/fd/7; exit'
else
    skip "and one of another process" "no /proc"
fi
echo precious >input
check "a descriptor that is open for reading is refused" fails_with "cannot write" solve_to /dev/stdin <input
check "and its file is kept" [ "$(cat input)" = precious ]
check "so is one that is closed" fails_with "cannot write" solve_to /dev/fd/7 7>&-

mkfifo named
cat named >received &
run solve_to named
wait
check "a named pipe is written in place" is_certificate received
finish
