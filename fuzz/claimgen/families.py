"""Families of claims whose verdicts constrain each other. Most are exactly true or only just false,
since enclosures alone settle any other claim, and the prover's rules would never be tried."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Callable

from claimgen.grammar import EXPONENTS, FUNCTIONS, PI, RELATIONS, Grammar
from claimgen.oracle import is_undefined
from claimgen.terms import Claim, Range, Term, number, term

NEGATIONS = {"<": [">="], "<=": [">"], "=": ["<", ">"], ">=": ["<"], ">": ["<="]}
F, G = Term("F"), Term("G")

# Each holds only on a part of the plane, or only where both sides are defined.
IDENTITIES = [
    (term("sqrt", term("^", F, 2)), F), (term("^", term("sqrt", F), 2), F),
    (term("asin", term("sin", F)), F), (term("acos", term("cos", F)), F),
    (term("atan", term("tan", F)), F), (term("exp", term("log", F)), F),
    (term("abs", term("*", F, G)), term("*", F, term("abs", G))),
    (term("/", term("*", F, G), G), F), (term("*", 0, F), number(0)), (term("^", F, 0), number(1)),
    (term("log", term("*", F, G)), term("+", term("log", F), term("log", G))),
    (term("log", term("^", F, 2)), term("*", 2, term("log", F))),
    (term("sqrt", term("*", F, G)), term("*", term("sqrt", F), term("sqrt", G))),
    (term("^", term("^", F, 2), Fraction(3, 2)), term("^", F, 3)),
    (term("sqrt", term("-", 1, term("^", term("sin", F), 2))), term("cos", F)),
    (term("+", term("atan", F), term("atan", term("/", 1, F))), term("/", PI, 2)),
    (term("*", term("tan", F), term("cos", F)), term("sin", F)),
    (term("+", term("min", F, G), term("max", F, G)), term("+", F, G)), (term("max", F, G), F),
    (term("atan2", term("sin", F), term("cos", F)), F),
    (term("lambertw", term("*", F, term("exp", F))), F),
    (term("*", term("cot", F), term("tan", F)), number(1)),
    (term("-", term("^", term("cosh", F), 2), term("^", term("sinh", F), 2)), number(1)),
    (term("if", term("<", F, G), F, G), term("min", F, G)),
    (term("if", term("<", F, 0), 0, 1), term("if", term("<=", F, 0), 0, 1)),
]


@dataclass
class Family:
    claims: list[Claim] = field(default_factory=list)
    exclusive: list[tuple[int, int]] = field(default_factory=list)  # never both true
    implied: list[tuple[int, int]] = field(default_factory=list)  # the first implies the second

    def add(self, claim: Claim) -> int:
        self.claims.append(claim)
        return len(self.claims) - 1

    def add_with_negation(self, g: Grammar, claim: Claim) -> int:
        """Adds the claim, its instance at one point, and a negation of that instance."""
        first = instance = self.add(claim)
        body = claim.body.at(g.one_of(claim.points()))
        if claim.ranges:
            instance = self.add(Claim(body))
            self.implied.append((first, instance))
        if body.head in NEGATIONS:
            negation = self.add(Claim(Term(g.one_of(NEGATIONS[body.head]), body.parts)))
            self.exclusive += {(first, negation), (instance, negation)}
        return first


def variables_of(ranges: tuple[Range, ...]) -> list[Term]:
    return [Term(scope.variable) for scope in ranges]


def function_on(g: Grammar, ranges: tuple[Range, ...], depth: int) -> Term:
    """Most random terms are constant or somewhere undefined, and so soon settled. Few pass here."""
    while True:
        f = g.expression(variables_of(ranges), depth)
        if g.chance(0.03) or ("x" in f.heads() and not any(
                is_undefined(f, point) for point in Claim(f, ranges).points())):
            return f


def nearly(g: Grammar, left: Term, right: Term) -> Term:
    if g.chance(0.25):
        right = term(g.one_of("+-"), right, Term(g.one_of(["1e-3", "1e-12", "1e-30"])))
    return term(g.one_of([*RELATIONS, "=", ">="]), left, right)


def anything(g: Grammar, family: Family) -> None:
    ranges = g.domain() if g.chance(0.7) else ()
    family.add_with_negation(g, Claim(g.comparison(variables_of(ranges), 3), ranges))


def identity(g: Grammar, family: Family) -> None:
    ranges = g.domain()
    sides = g.one_of([pair for pair in IDENTITIES if not term("=", *pair).heads() & g.missing])
    parts = {name: function_on(g, ranges, g.one_of([0, 1, 2])) for name in "FG"}
    family.add_with_negation(g, Claim(nearly(g, *(side.at(parts) for side in sides)), ranges))


def tight(g: Grammar, family: Family) -> None:
    """Both sides are equal at one point of the domain."""
    ranges = g.domain()
    f = function_on(g, ranges, 2)
    there = f.at(g.one_of(Claim(f, ranges).points()))
    if g.chance(0.3):
        f, there = term("^", term("-", f, there), 2), number(0)
    family.add_with_negation(g, Claim(nearly(g, f, there), ranges))


def tabled_integrand(g: Grammar, scope: Range) -> Term:
    """A power times a function, as in a table of integrals."""
    x = Term("x")
    while True:
        inner = g.one_of([x, x, term("*", 2, x), term("+", x, 1), term("^", x, 2)])
        f = term(g.one_of("***/"), g.one_of([x, term("^", x, g.one_of(EXPONENTS))]),
                 term(g.form(*FUNCTIONS), inner))
        if not any(is_undefined(f, {"x": sample}) for sample in scope.samples):
            return f


def integral(g: Grammar, family: Family) -> None:
    u, v = g.bound_variable(), g.bound_variable()
    scope = g.closed_range("x")
    f = function_on(g, (scope,), 2) if g.chance(0.4) else tabled_integrand(g, scope)
    f = f.at({"x": u})
    whole = term("integral", f, u, scope.low, scope.high)
    if g.chance(0.5):  # equal to itself, so that only exact forms can settle it
        cut = g.one_of(scope.samples)
        other = term("+", term("integral", f, u, scope.low, cut),
                     term("integral", f, u, cut, scope.high))
    elif g.chance(0.7):
        whole = term("integral", term("diff", f, u, v), v, scope.low, scope.high)
        other = term("-", f.at({u.head: scope.high}), f.at({u.head: scope.low}))
    else:
        whole = term("integral", f, u, scope.low, Term(g.form("inf", "7")))
        other = g.leaf([])
    family.add_with_negation(g, Claim(nearly(g, whole, other)))


def extreme(g: Grammar, family: Family) -> None:
    """A bound on an extreme is a bound on every value."""
    head, u = g.form("minimum", "maximum", "infimum", "supremum"), g.bound_variable()
    scope = g.interval("x", "[]" if head in ("minimum", "maximum") else "()")
    f = function_on(g, (scope,), 2).at({"x": u})
    bound = f.at({u.head: g.one_of([scope.low, scope.high, *scope.samples])})
    relation = ">=" if head in ("minimum", "infimum") else "<="
    extreme_value = term(head, f, u, scope.low, scope.high)
    first = family.add_with_negation(g, Claim(term(relation, extreme_value, bound)))
    everywhere = Claim(term(relation, f.at({u.head: Term("x")}), bound), (scope,))
    family.implied.append((first, family.add(everywhere)))


def located(g: Grammar, family: Family) -> None:
    """The place of an extreme or of a zero says what the function does there."""
    head, u = g.form("argmin", "argmax", "root"), g.bound_variable()
    scope = g.closed_range("x")
    f = function_on(g, (scope,), 2).at({"x": u})
    place = g.one_of(scope.samples)
    there, here = f.at({u.head: place}), f.at({u.head: Term("x")})
    found = term(head, term("-", f, there) if head == "root" else f, u, scope.low, scope.high)
    first = family.add_with_negation(g, Claim(term("=", found, place)))
    if head == "root":
        other = g.one_of([sample for sample in scope.samples if sample != place])
        second_zero = term("and", term("=", f.at({u.head: other}), there),
                           term(">", term("abs", term("-", other, place)), 0))
        family.exclusive.append((first, family.add(Claim(second_zero))))
    else:
        everywhere = Claim(term(">=" if head == "argmin" else "<=", here, there), (scope,))
        family.implied.append((first, family.add(everywhere)))


def by_steps(g: Grammar, family: Family) -> None:
    """A conclusion from the sign of a slope, or of a part, on a range that may not be its own."""
    scope, x = g.any_range("x"), Term("x")
    f = function_on(g, (scope,), 2)
    may_be_step = scope.brackets != "{}"
    step_scope = scope if may_be_step and g.chance(0.5) else g.closed_range("x")
    is_slope = g.chance(0.6)
    premise = term(g.one_of([">=", ">", "<="]), term("diff", f, x) if is_slope else f, 0)
    step = family.add(Claim(premise, (step_scope,)))
    bound = f.at({"x": scope.low}) if is_slope else number(0)
    family.add_with_negation(g, Claim(nearly(g, f, bound), (scope,), (step,)))


def logic(g: Grammar, family: Family) -> None:
    ranges = g.domain()
    f, h = (function_on(g, ranges, depth) for depth in (2, 1))
    second = nearly(g, f, h) if g.chance(0.6) else g.comparison(variables_of(ranges), 2)
    body = term(g.form("and", "or", "implies"), term(g.one_of(RELATIONS), f, h), second)
    family.add_with_negation(g, Claim(body, ranges))


MAKERS: list[Callable[[Grammar, Family], None]] = [
    anything, identity, identity, tight, tight, integral, integral, extreme, located, by_steps,
    logic]


def make_family(seed: str, missing: set[str]) -> Family:
    g, family = Grammar(seed, missing), Family()
    g.one_of(MAKERS)(g, family)
    return family
