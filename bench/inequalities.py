"""The inequalities of the paper's appendix, each put to shoreline, Sollya and Coq's Interval."""

import re
from dataclasses import dataclass


@dataclass(frozen=True)
class Inequality:
    """`value` >= 0 for c from `low` to `high`, and for t in `inner` if there is one."""
    name: str
    value: str
    low: str
    high: str
    open_end: bool = False
    inner: tuple[str, str] | None = None

    def shoreline(self) -> str:
        ranges = f"c in [{self.low}, {self.high}{')' if self.open_end else ']'}"
        if self.inner:
            ranges += f", t in [{self.inner[0]}, {self.inner[1]}]"
        return f"claim bench: forall {ranges}: {self.value} >= 0\n"

    def sollya(self) -> str | None:
        """Sollya bounds norms in one variable on a closed range: |f - 4| <= 4 gives f >= 0."""
        if self.inner or self.open_end:
            return None
        value = re.sub(r"\bc\b", "x", self.value)
        return (f"verbosity = 0!; prec = 128!; diam = 1e-9!;\n"
                f"print(checkinfnorm({value} - 4, [{self.low}; {self.high}], 4)); quit;\n")

    def coq(self) -> str:
        def real(text: str) -> str:
            return text.replace("pi", "PI")
        names = "c t" if self.inner else "c"
        hypotheses = f"{real(self.low)} <= c {'<' if self.open_end else '<='} {real(self.high)} -> "
        if self.inner:
            hypotheses += f"{real(self.inner[0])} <= t <= {real(self.inner[1])} -> "
        splits = "i_bisect c, i_bisect t" if self.inner else "i_bisect c"
        return ("From Coq Require Import Reals.\nFrom Interval Require Import Tactic.\n"
                f"Open Scope R_scope.\nGoal forall {names}, {hypotheses}0 <= {real(self.value)}.\n"
                f"intros. interval with ({splits}, i_taylor c, i_prec 80, i_depth 20). Qed.\n")


G = "1/sin(c/2 + pi/4) + tan(c/2 - pi/4)"
INEQUALITIES = [
    Inequality("g1 >= 0", f"{G} + 1 - 1/cos(c/2)", "pi/2", "2*pi/3"),
    Inequality("h1 <= 0", "4*sin(c/2) + 2*sin(c + pi/4) - 2*cos(c) - sqrt(2) - 2",
               "pi/2", "2*pi/3"),
    Inequality("g2 >= 0, cut short at 2.6", f"{G} + 2*cos(c)", "2*pi/3", "26/10"),
    Inequality("g2 >= 0, tight at an end", f"{G} + 2*cos(c)", "2*pi/3", "5*pi/6"),
    Inequality("g2' <= 0, tight at an end", "2*sin(c) - 1/(4*cos((2*c + pi)/8)^2)",
               "2*pi/3", "5*pi/6"),
    Inequality("g3 >= 0, tight, up to a pole", f"{G} - sqrt(3) - c + 5*pi/6",
               "5*pi/6", "3*pi/2", True),
    Inequality("f2 >= f2(pi/6), tight inside, up to a pole",
               "1/cos(c) + tan(c) - 2*c - sqrt(3) + pi/3", "0", "pi/2", True),
    Inequality("f1 >= f1(pi - c), tight along a line", "(1 - cos(c - t))/cos(t) + 2*cos(c)",
               "2*pi/3", "5*pi/6", inner=("0", "3/2")),
]
