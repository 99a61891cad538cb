"""A copy of the build in which any file of the checker can be exchanged without relinking a test.

The program and the tests load libmutant.so, and then libchecker.so, which holds all of certify/.
The first is empty until a mutant fills it. On an ELF system its functions then hide their
namesakes in the second."""

import os
import shlex
import shutil
import signal
import subprocess
import threading
from dataclasses import dataclass
from pathlib import Path

# A mutant that loops is stopped by its CPU time, so a busy machine kills none by mistake. The clock
# is only for one that hangs.
WALL_SECONDS = 900


@dataclass(frozen=True)
class Outcome:
    passed: bool
    cpu_seconds: float


class Build:
    def __init__(self, top: Path, folder: Path, jobs: int) -> None:
        """What `top` has compiled already is not compiled again."""
        self.folder, self.jobs = folder, jobs
        shutil.copytree(top, folder, symlinks=True, ignore=shutil.ignore_patterns(
            ".git", "build-fuzz", "*.test", "*.vo", "*.tar.gz", "shoreline", "probe"))
        if not (folder / "Makefile").exists():
            self.run("autoreconf -i && ./configure -q CFLAGS=-O1")
        self.run(f"make -j{jobs} config.h libcertify.la")
        self.cc = self.variable("$(CC)")
        self.flags = "-std=gnu11 -w -O1 -fPIC -I. " + self.variable("$(AM_CPPFLAGS) $(CPPFLAGS)")
        self.tests = self.variable("$(TESTS)").split()

    def run(self, command: str) -> str:
        done = subprocess.run(command, shell=True, cwd=self.folder, capture_output=True, text=True,
                              env={**os.environ, "MAKEFLAGS": "-s"})
        if done.returncode != 0:
            raise RuntimeError(f"{command}\n{done.stdout}{done.stderr}")
        return done.stdout

    def variable(self, expression: str) -> str:
        return self.run(f"echo 'show: ; @echo {expression}' | make -f Makefile -f - show").strip()

    def link_tests(self, tests: list[str]) -> None:
        objects = [str(Path(name).parent / ".libs" / (Path(name).stem + ".o"))
                   for name in self.variable("$(libcertify_la_OBJECTS)").split()]
        self.run(f"{self.cc} -shared -Wl,-S -o libchecker.so {shlex.join(objects)} "
                 + self.variable("$(LDFLAGS) $(NUMERIC_LIBS)"))
        self.link_mutant([], self.folder)
        helpers = [p for p in self.variable("$(check_PROGRAMS)").split() if not p.endswith(".test")]
        programs = ["shoreline", *helpers, *(test for test in tests if test.endswith(".test"))]
        libraries = self.variable("$(PROGRAM_LIBS)").replace(
            "libcertify.la", "-L. -lmutant -lchecker $(NUMERIC_LIBS)")
        self.run(f"make -j{self.jobs} {shlex.join(programs)} PROGRAM_LIBS='{libraries}' "
                 "AM_LDFLAGS='-no-install -Wl,--no-as-needed -Wl,-S'")

    def compile(self, source: Path) -> Path | None:
        target = source.with_suffix(".o")
        try:
            self.run(f"CCACHE_DISABLE=1 {self.cc} {self.flags} -c "
                     + shlex.join([str(source), "-o", str(target)]))
        except RuntimeError:
            return None
        return target

    def link_mutant(self, objects: list[Path], folder: Path) -> None:
        words = [*map(str, objects), "-o", str(folder / "libmutant.so")]
        self.run(f"{self.cc} -shared {shlex.join(words)} -lc")

    def try_test(self, test: str, folder: Path, cpu_seconds: float) -> Outcome:
        """Runs the test with the libmutant.so in `folder`, up to its first failure."""
        environment = {**os.environ, "LD_LIBRARY_PATH": f"{folder}:{self.folder}",
                       "SHORELINE_BUILD": str(self.folder), "SHORELINE_SOURCE": str(self.folder),
                       "SHORELINE_IPOPT": "yes", "TMPDIR": str(folder),
                       "MUTATION_LOG": str(folder / "log")}
        command = (f"ulimit -c 0 -v 4000000 -t {int(cpu_seconds) + 1}; "
                   f"exec {'bash ' * test.endswith('.sh')}./{test}")
        with subprocess.Popen(["bash", "-c", command], cwd=self.folder, env=environment,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.DEVNULL, start_new_session=True) as process:
            timer = threading.Timer(WALL_SECONDS, stop_group, [process.pid])
            timer.start()
            assert process.stdout is not None
            failed = any(line.startswith(b"not ok") for line in process.stdout)
            if failed:
                stop_group(process.pid)
            _, status, usage = os.wait4(process.pid, 0)
            timer.cancel()
        return Outcome(status == 0 and not failed, usage.ru_utime + usage.ru_stime)


def stop_group(leader: int) -> None:
    try:
        os.killpg(leader, signal.SIGKILL)
    except ProcessLookupError:
        pass
