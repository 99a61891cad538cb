"""Random terms and ranges, with a taste for the points at which functions misbehave."""

import random
from fractions import Fraction
from typing import Sequence, TypeVar

from claimgen.terms import Range, Term, number, term

T = TypeVar("T")

FUNCTIONS = ["sin", "cos", "tan", "sec", "asin", "acos", "atan", "atanh", "sqrt", "sqrt", "exp",
             "log", "abs", "ln", "cot", "csc", "sinh", "cosh", "tanh", "arcsin", "arccos", "arctan",
             "lambertw"]
RELATIONS = ["<", "<=", "=", ">=", ">"]
EXPONENTS = [Fraction(n) for n in ("2", "2", "3", "-1", "-2", "0", "1/2", "3/2", "1/3", "-1/2")]
PI = Term("pi")
# In rising order.
ENDS = [term("*", -1, PI), *map(Term, ["-2", "-1", "-1/2", "0", "1/3", "1/2", "1"]),
        term("sqrt", 2), term("/", PI, 2), Term("2"), PI, Term("4"), term("*", 2, PI)]
ZERO_AT, ONE_AT = ENDS.index(Term("0")), ENDS.index(Term("1"))

# A claim for each form that a release may lack. It is used only if the program reads that claim.
OPTIONAL_FORMS = {
    **{name: f"{name}(1/2) < 9" for name in FUNCTIONS[FUNCTIONS.index("ln"):]},
    **{name: f"{name}(x, x, 0, 1) < 9"
       for name in ("maximum", "argmax", "infimum", "supremum", "root", "sum", "product")},
    "e": "e < 9", "atan2": "atan2(1, 1) < 9", "if": "if(1 < 2, 1, 2) < 9", "or": "1 < 2 or 2 < 1",
    "implies": "1 < 2 implies 1 < 3", "inf": "forall x in [1, inf): x > 0",
    "{}": "forall n in {1..2}: n > 0"}


class Grammar:
    def __init__(self, seed: str, missing: set[str]) -> None:
        self.random, self.missing = random.Random(seed), missing
        self.bound_count = 0

    def one_of(self, choices: Sequence[T]) -> T:
        return self.random.choice(choices)

    def form(self, *names: str) -> str:
        return self.one_of([name for name in names if name not in self.missing])

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def bound_variable(self) -> Term:
        self.bound_count += 1
        return Term(f"u{self.bound_count}")

    def leaf(self, variables: list[Term]) -> Term:
        if variables and self.chance(0.7):
            return self.one_of(variables)
        return self.one_of([*ENDS, Term("1"), Term("2"), Term("3"), Term(self.form("e", "pi"))])

    def expression(self, variables: list[Term], depth: int) -> Term:
        if depth <= 0 or self.chance(0.1):
            return self.leaf(variables)

        def part() -> Term:
            return self.expression(variables, depth - 1)
        head = self.form(*"++--****//^^", *["call"] * 12, "min", "max", "atan2", "if", "bind")
        if head == "call":
            return term(self.form(*FUNCTIONS), part())
        if head == "^":
            return term("^", part(), self.one_of(EXPONENTS) if self.chance(0.85) else part())
        if head == "if":
            return term("if", self.comparison(variables, 1), part(), part())
        return self.binder(variables, depth - 1) if head == "bind" else term(head, part(), part())

    def binder(self, variables: list[Term], depth: int) -> Term:
        head = self.form("diff", "integral", "minimum", "maximum", "sum", "product")
        u = self.bound_variable()
        f = self.expression([*variables, u], depth)
        if head == "diff":
            return term(head, f, u, self.leaf(variables))
        if head in ("sum", "product"):
            return term(head, f, u, self.random.randint(-1, 1), self.random.randint(1, 4))
        scope = self.closed_range(u.head)
        return term(head, f, u, scope.low, scope.high)

    def comparison(self, variables: list[Term], depth: int) -> Term:
        return term(self.one_of(RELATIONS), self.expression(variables, depth),
                    self.expression(variables, depth - 1))

    def interval(self, variable: str, brackets: str) -> Range:
        i, j = sorted(self.random.sample(range(len(ENDS)), 2))
        if self.chance(0.3):
            i, j = ZERO_AT, ONE_AT
        low, high = ENDS[i], ENDS[j]
        inner = [term("+", low, term("*", Fraction(share), term("-", high, low)))
                 for share in ("1/1000", "3/7", "999/1000")]
        named = ENDS[i + (brackets[0] == "("):j + (brackets[1] == "]")]
        return Range(variable, low, high, brackets, (*named, *inner))

    def closed_range(self, variable: str) -> Range:
        return self.interval(variable, "[]")

    def any_range(self, variable: str) -> Range:
        kind = self.form(*["[]"] * 5, "[)", "(]", "()", "inf", "{}")
        start = self.random.randint(-2, 2)
        if kind == "{}":
            whole = tuple(map(number, range(start, start + 5)))
            return Range(variable, whole[0], whole[-1], kind, whole)
        if kind == "inf":
            far = tuple(number(start + step) for step in (0, 1, 3, 30, 10**4))
            return Range(variable, far[0], Term("inf"), "[)", far)
        return self.interval(variable, kind)

    def domain(self) -> tuple[Range, ...]:
        first = self.any_range("x")
        if self.chance(0.75):
            return (first,)
        if self.chance(0.5):
            return first, self.any_range("y")
        x = Term("x")
        if "if" not in self.missing and self.chance(0.2):
            x = term("if", self.comparison([x], 0), self.leaf([x]), self.leaf([x]))
        moving = (x, term("+", x, Fraction(1, 3)), term("+", x, 1))
        return first, Range("y", moving[0], moving[-1], "[]", moving)
