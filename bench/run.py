"""`make bench`: measures shoreline beside its yardsticks, in one run, and prints Markdown.
Usage: run.py BUILD_FOLDER [SECTION]..."""

import json
import math
import os
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path

from inequalities import INEQUALITIES

SOURCE = Path(__file__).resolve().parent.parent
BUILD = Path(sys.argv[1]).resolve()
SHORELINE = BUILD / "shoreline"
PROVER_SECONDS = 60
RSS_UNITS_PER_MEGABYTE = 2**20 if sys.platform == "darwin" else 2**10


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    status: int
    output: str


def run_once(*command: object, most_seconds: float = threading.TIMEOUT_MAX) -> Run:
    start = time.perf_counter()
    with subprocess.Popen([str(word) for word in command], stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        assert process.stdout is not None
        timer = threading.Timer(most_seconds, process.kill)
        timer.daemon = True
        timer.start()
        output = process.stdout.read()
        timer.cancel()
        _, status, usage = os.wait4(process.pid, 0)
    return Run(time.perf_counter() - start, usage.ru_maxrss / RSS_UNITS_PER_MEGABYTE,
               os.waitstatus_to_exitcode(status), output)


def best(repeats: int, *command: object) -> Run:
    """The fastest of several runs, each of which must succeed."""
    runs = [run_once(*command) for _ in range(repeats)]
    if any(run.status != 0 for run in runs):
        sys.exit(f"failed: {' '.join(map(str, command))}")
    return min(runs, key=lambda run: run.seconds)


def table(title: str, *columns: str) -> None:
    print(f"\n## {title}\n")
    row(*columns)
    print("|" + "---|" * len(columns))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def time_solver(method: str, k: int) -> tuple[float, ...]:
    """The seconds and the objective of the fastest of five runs."""
    outputs = (best(1, BUILD / "bench/solvers", method, k).output for _ in range(5))
    return min(tuple(map(float, output.split())) for output in outputs)


def solvers() -> None:
    table("Solvers", "k", "direct", "Ipopt", "ratio", "objective, direct", "objective, Ipopt")
    for k in (2000, 20000):
        direct, ipopt = time_solver("direct", k), time_solver("ipopt", k)
        row(k, f"{direct[0] * 1e3:.2f} ms", f"{ipopt[0] * 1e3:.0f} ms",
            f"{ipopt[0] / direct[0]:.0f}", f"{direct[1]:.12f}", f"{ipopt[1]:.12f}")


def segments() -> None:
    k, script_k = 10**6, 10**5
    best(1, SHORELINE, "solve", "-k", k, "-o", "long.cert")
    best(1, SHORELINE, "solve", "-k", script_k, "-o", "short.cert")
    floor = best(5, BUILD / "bench/floor", k).seconds / k
    table("Cost of a segment", "what", "µs a segment", "times the floor")
    row("the floor", f"{floor * 1e6:.2f}", "1")
    costs = {}
    for engine in ("arb", "mpfi", "both"):
        costs[engine] = best(5, SHORELINE, "certify", "--engine", engine, "long.cert").seconds / k
        row(f"`certify --engine {engine}`", f"{costs[engine] * 1e6:.2f}",
            f"{costs[engine] / floor:.2f}")
    for python in (sys.executable, "/usr/bin/python3"):
        if run_once(python, "-c", "import mpmath").status == 0:
            script = min(float(best(1, python, SOURCE / "bench/plain_intervals.py", "short.cert")
                               .output.split()[0]) for _ in range(3)) / script_k
            row("a plain mpmath.iv script", f"{script * 1e6:.1f}", f"{script / floor:.1f}")
            print(f"\nThe Arb engine is {script / costs['arb']:.1f} times as fast as the script.")
            return
    print("\nmpmath is not installed, so the script was not run.")


def scaling() -> None:
    table("Long paths", "k", "`solve`", "`certify`", "µs a segment", "`certify` memory",
          "proved gap")
    for k in (10**4, 10**5, 10**6, 10**7):
        repeats = 3 if k < 10**6 else 1
        solve = best(repeats, SHORELINE, "solve", "-k", k, "--format", "json", "-o", "scaling.cert")
        certify = best(repeats, SHORELINE, "certify", "scaling.cert")
        row(k, f"{solve.seconds:.2f} s", f"{certify.seconds:.2f} s",
            f"{certify.seconds / k * 1e6:.1f}", f"{certify.megabytes:.0f} MB",
            f"{float(json.loads(solve.output)['gap']['hi']):.2e}")


def write_zigzag(file: str, count: int) -> None:
    """Crosses the disk at every step, and sees many separate arcs that merge only later."""
    with open(file, "w", encoding="ascii") as stream:
        stream.write(f"shoreline-certificate 1\nkind polyline\narc 2*pi\npoints {count}\n")
        radius = 1 / math.cos(3 * math.pi / count)
        for i in range(count):
            angle = 2 * math.pi * (i * 381967 % count) / count
            stream.write(f"{radius * math.cos(angle)!r} {radius * math.sin(angle)!r}\n")
        stream.write("end\n")


def write_ring(file: str, count: int) -> None:
    """A regular polygon that just misses the circle, so that it needs a repair."""
    with open(file, "w", encoding="ascii") as stream:
        radius = 1 / math.cos(math.pi / count) - 2e-16
        for i in range(count + 1):
            angle = (2 * i + 1) * math.pi / count
            stream.write(f"{radius * math.cos(angle):.17g},{radius * math.sin(angle):.17g}\n")


def commands() -> None:
    write_zigzag("zigzag.cert", 10**6)
    write_ring("ring.csv", 10**6)
    table("Commands", "command", "time", "memory")
    for repeats, line in [
            (5, "solve"), (1, "certify zigzag.cert"), (3, "optimum -k 2000 --digits 12"),
            (1, "import ring.csv --repair -o ring.cert"), (1, "certify ring.cert"),
            (3, "optimum -k 1000 --lambda 0.99 --digits 9"), (3, "optimum --digits 100"),
            (3, "optimum --agents 2 --digits 100"), (1, "optimum --digits 1000"),
            (3, "optimum --lambda 0.9 --digits 30"), (3, "optimum --lambda 0.99 --digits 9"),
            (1, "sweep arc"), (1, "sweep lambda"), (3, "audit proofs/*.claims"),
            (3, "audit --jobs 1 proofs/*.claims")]:
        words = [part for word in line.split()
                 for part in (sorted(map(str, SOURCE.glob(word))) if "*" in word else [word])]
        done = best(repeats, SHORELINE, *words)
        row(f"`{line}`", f"{done.seconds:.2f} s", f"{done.megabytes:.0f} MB")


def refusals() -> None:
    header = "shoreline-certificate 1\nkind eps\narc 2\ntheta 1\n"
    table("Input past the limits", "command", "input", "exit code", "time", "memory")
    for command, name, text in [
            ("certify", "`1e99999999999`", header + "t 1\n1e99999999999\nend\n"),
            ("certify", "`t 999999999999`", header + "t 999999999999\n"),
            ("audit", "`9^9^9^9`", "claim a: 9^9^9^9 > 0\n"),
            ("audit", "10^5 brackets", "claim a: " + "(" * 10**5 + "\n"),
            ("import", "10^5 brackets", "[" * 10**5),
            ("import", "`1e99999999999`", "1e99999999999 1\n"),
            *((command, "a binary file", None) for command in ("certify", "audit", "import"))]:
        Path("hostile").write_bytes(SHORELINE.read_bytes() if text is None else text.encode())
        output = ["-o", "out"] if command == "import" else []
        done = run_once(SHORELINE, command, "hostile", *output)
        row(f"`{command}`", name, done.status, f"{done.seconds:.2f} s", f"{done.megabytes:.0f} MB")


def attempt(file: str, text: str | None, success: str, *command: object) -> str:
    if shutil.which(str(command[0])) is None:
        return "not installed"
    if text is None:
        return "cannot state it"
    Path(file).write_text(text, encoding="ascii")
    done = run_once(*command, file, most_seconds=PROVER_SECONDS)
    if done.seconds >= PROVER_SECONDS:
        return f"no answer in {PROVER_SECONDS} s"
    verdict = "proved" if done.status == 0 and success in done.output else "not proved"
    return f"{verdict}, {done.seconds:.2f} s"


def provers() -> None:
    table("The appendix inequalities", "inequality", "shoreline", "Sollya", "Coq Interval")
    for inequality in INEQUALITIES:
        row(inequality.name,
            attempt("goal.claims", inequality.shoreline(), "proved", SHORELINE, "audit"),
            attempt("goal.sollya", inequality.sollya(), "true", "sollya"),
            attempt("goal.v", inequality.coq(), "", "coqc"))


def main() -> None:
    sections = {f.__name__: f for f in (solvers, segments, scaling, commands, refusals, provers)}
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for name in sys.argv[2:] or sections:
            sections[name]()


if __name__ == "__main__":
    main()
