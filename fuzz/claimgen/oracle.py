"""Whether a comparison holds at a point, by mpmath, which shares no code with the prover. Floating
point proves nothing, so it answers only if two precisions agree by a wide margin."""

from fractions import Fraction
from typing import Any

import mpmath  # type: ignore

from claimgen.terms import Term

Real = Any
Point = dict[str, Real]
DIGITS = (60, 90)
MARGIN, HUGE = 1e-40, 1e15
TOTAL = {"sin": "sin", "cos": "cos", "atan": "atan", "arctan": "atan", "exp": "exp", "abs": "fabs",
         "sinh": "sinh", "cosh": "cosh", "tanh": "tanh"}


class Unsure(Exception):
    pass


class Undefined(Exception):
    pass


def sign(x: Real) -> int:
    if abs(x) < MARGIN:
        raise Unsure
    return 1 if x > 0 else -1


def positive(x: Real) -> Real:
    if sign(x) < 0:
        raise Undefined
    return x


def divide(x: Real, y: Real) -> Real:
    sign(y)
    return x / y


def power(base: Real, exponent: Real) -> Real:
    if abs(exponent) > 100:
        raise Unsure
    if mpmath.isint(exponent):
        return base ** int(exponent) if exponent >= 0 else divide(1, base ** int(-exponent))
    if sign(base) < 0:
        raise Unsure  # the exponent may be whole, but rounded
    return base ** exponent


def function(name: str, x: Real) -> Real:
    if name in TOTAL:
        return getattr(mpmath, TOTAL[name])(x)
    if name in ("tan", "sec", "cot", "csc"):
        sign(mpmath.cos(x) if name in ("tan", "sec") else mpmath.sin(x))
    elif name in ("sqrt", "log", "ln"):
        positive(x)
    elif name in ("asin", "acos", "atanh", "arcsin", "arccos"):
        positive(1 - abs(x))
    elif name == "lambertw":
        positive(x + 1 / mpmath.e)
    else:
        raise Unsure
    return mpmath.re(getattr(mpmath, name.replace("arc", "a"))(x))


def operation(head: str, x: Real, y: Real) -> Real:
    if head == "atan2":
        sign(x if y <= 0 else y)
        return mpmath.atan2(x, y)
    if head in ("/", "^"):
        return divide(x, y) if head == "/" else power(x, y)
    if head not in ("+", "-", "*", "min", "max"):
        raise Unsure
    return {"+": x + y, "-": x - y, "*": x * y, "min": min(x, y), "max": max(x, y)}[head]


def slope(f: Term, variable: str, at: Real, point: Point) -> Real:
    """From both sides, which must agree: at a kink there is no slope."""
    step = mpmath.mpf(10) ** -mpmath.mp.dps
    with mpmath.workdps(3 * mpmath.mp.dps):
        left, middle, right = (value(f, {**point, variable: at + i * step}) for i in (-1, 0, 1))
        if abs(right - 2 * middle + left) > MARGIN * step:
            raise Unsure
        return (right - left) / (2 * step)


def series(t: Term, point: Point) -> Real:
    f, index, low, high = t.parts
    whole = range(int(mpmath.nint(value(low, point))), int(mpmath.nint(value(high, point))) + 1)
    terms = [value(f, {**point, index.head: mpmath.mpf(i)}) for i in whole]
    return mpmath.fsum(terms) if t.head == "sum" else mpmath.fprod(terms)


def atom(name: str, point: Point) -> Real:
    if name in point:
        return point[name]
    if name in ("pi", "e"):
        return +getattr(mpmath, name)
    if "inf" in name:
        raise Unsure
    exact = Fraction(name)
    return mpmath.mpf(exact.numerator) / exact.denominator


def value(t: Term, point: Point) -> Real:
    if not t.parts:
        result = atom(t.head, point)
    elif t.head == "diff":
        result = slope(t.parts[0], t.parts[1].head, value(t.parts[-1], point), point)
    elif t.head in ("sum", "product"):
        result = series(t, point)
    elif t.head == "if":
        result = value(t.parts[1 if holds(t.parts[0], point) else 2], point)
    elif len(t.parts) == 1:
        result = function(t.head, value(t.parts[0], point))
    elif len(t.parts) == 2:
        result = operation(t.head, value(t.parts[0], point), value(t.parts[1], point))
    else:
        raise Unsure  # integrals, extremes and roots
    if abs(result) > HUGE:
        raise Unsure
    return result


def holds(t: Term, point: Point) -> bool:
    left, right = t.parts
    if t.head == "and":
        return holds(left, point) and holds(right, point)
    if t.head == "or":
        return holds(left, point) or holds(right, point)
    if t.head == "implies":
        return not holds(left, point) or holds(right, point)
    return ("<" if sign(value(left, point) - value(right, point)) < 0 else ">") in t.head


def is_undefined(t: Term, point: dict[str, Term]) -> bool:
    """Roughly: it only steers the choice of terms."""
    try:
        value(t, {name: value(x, {}) for name, x in point.items()})
    except (Undefined, Unsure) as doubt:
        return isinstance(doubt, Undefined)
    return False


def truth(body: Term, point: dict[str, Term]) -> bool | None:
    """False too where a part is undefined. None if it is too close to tell."""
    answers = set()
    for digits in DIGITS:
        with mpmath.workdps(digits):
            try:
                answers.add(holds(body, {name: value(t, {}) for name, t in point.items()}))
            except Undefined:
                answers.add(False)
            except Unsure:
                return None
    return answers.pop() if len(answers) == 1 else None
