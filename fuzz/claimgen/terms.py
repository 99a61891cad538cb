"""Terms and claims of the claim language, as trees, and their text."""

from dataclasses import dataclass
from fractions import Fraction

INFIX = ("+", "-", "*", "/", "^", "<", "<=", "=", ">=", ">", "and", "or", "implies")


@dataclass(frozen=True)
class Term:
    """A number, a name, an operator with two parts, or a function of its parts. Comparisons and
    their combinations are terms too."""
    head: str
    parts: tuple["Term", ...] = ()

    def __str__(self) -> str:
        if self.head in INFIX:
            return f" {self.head} ".join(part.as_operand_of(self.head) for part in self.parts)
        return f"{self.head}({', '.join(map(str, self.parts))})" if self.parts else self.head

    def as_operand_of(self, operator: str) -> str:
        if operator in ("and", "or", "implies"):
            needs_brackets = self.head in ("and", "or", "implies")
        else:
            needs_brackets = self.head in INFIX or (not self.parts and self.head[0] == "-") or (
                not self.parts and "/" in self.head)
        return f"({self})" if needs_brackets else str(self)

    def at(self, values: dict[str, "Term"]) -> "Term":
        """With these names replaced. No bound variable may be among them."""
        if not self.parts:
            return values.get(self.head, self)
        return Term(self.head, tuple(part.at(values) for part in self.parts))

    def heads(self) -> set[str]:
        return {self.head}.union(*(part.heads() for part in self.parts))


def term(head: str, *parts: Term | Fraction | int) -> Term:
    return Term(head, tuple(p if isinstance(p, Term) else Term(str(p)) for p in parts))


def number(value: Fraction | int) -> Term:
    return Term(str(value))


@dataclass(frozen=True)
class Range:
    variable: str
    low: Term
    high: Term
    brackets: str  # such as "[)", or "{}" for whole numbers
    samples: tuple[Term, ...]  # points of the range; they may use earlier variables

    def __str__(self) -> str:
        between = ".." if self.brackets == "{}" else ", "
        return (f"{self.variable} in "
                f"{self.brackets[0]}{self.low}{between}{self.high}{self.brackets[1]}")


@dataclass(frozen=True)
class Claim:
    body: Term
    ranges: tuple[Range, ...] = ()
    steps: tuple[int, ...] = ()  # earlier claims of its file

    def __str__(self) -> str:
        scope = f"forall {', '.join(map(str, self.ranges))}: " if self.ranges else ""
        steps = " by " + ", ".join(f"c{step}" for step in self.steps) if self.steps else ""
        return f"{scope}{self.body}{steps}"

    def points(self) -> list[dict[str, Term]]:
        """Points of the domain. A claim with no variables has one."""
        points: list[dict[str, Term]] = [{}]
        for scope in self.ranges:
            points = [{**point, scope.variable: sample.at(point)}
                      for point in points for sample in scope.samples]
        return points
