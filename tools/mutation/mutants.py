"""The ways in which a C file is weakened, and probes that tell which tests could notice each."""

import operator
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Iterator

# A certain comparison of balls becomes a merely possible one, or loses its strictness.
COMPARISONS = {
    "arb_lt": ["!arb_ge", "arb_le"], "arb_le": ["!arb_gt"],
    "arb_gt": ["!arb_le", "arb_ge"], "arb_ge": ["!arb_lt"],
    "arb_is_positive": ["!arb_is_nonpositive", "arb_is_nonnegative"],
    "arb_is_negative": ["!arb_is_nonnegative", "arb_is_nonpositive"],
    "arb_is_nonnegative": ["!arb_is_negative"], "arb_is_nonpositive": ["!arb_is_positive"],
    "arb_is_zero": ["arb_contains_zero"], "arb_contains_zero": ["arb_is_zero"],
    "arb_contains": ["arb_overlaps"], "acb_contains_zero": ["acb_is_zero"],
    "acb_contains_interior": ["acb_overlaps"],
    "mpfr_less_p": ["!mpfr_less_p", "mpfr_lessequal_p"], "mpfr_lessequal_p": ["!mpfr_lessequal_p"],
    "mpfr_greater_p": ["!mpfr_greater_p", "mpfr_greaterequal_p"],
    "mpfr_greaterequal_p": ["!mpfr_greaterequal_p"],
}
DIRECTIONS = [
    ("MPFR_RNDD", "MPFR_RNDU"), ("ARF_RND_FLOOR", "ARF_RND_CEIL"), ("SL_ROUND_DOWN", "SL_ROUND_UP"),
    ("mpz_fdiv_q", "mpz_cdiv_q"), ("arf_floor", "arf_ceil"), ("arb_min", "arb_max"),
    ("arb_get_lbound_arf", "arb_get_ubound_arf"), ("arb_get_mag", "arb_get_mag_lower"),
    ("arf_min", "arf_max"),
    ("mpfi_get_left", "mpfi_get_right"), ("->left", "->right"),
]
OPERATORS = {"<": ["<=", ">="], "<=": ["<", ">"], ">": [">=", "<="], ">=": [">", "<"]}
MEANINGS: dict[str, Callable[[int, int], bool]] = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
PREDICATE = (r"\b(a[rc]b_(is_\w+|lt|le|gt|ge|contains\w*|overlaps)|mpfi_(is_\w+|bounded_p)"
             r"|mpfr_\w+_p|f?mpq_equal|(?<!bool )(sl_has\w*|sl_lies_in|sl_is_nonnegative"
             r"|sl_is_in_range|has_before|bears_out|depends_on))\(")
REFUSAL = (r"\)\s*(return (false|sl_fail|NULL|\w*(UNDECIDED|REFUTED|FAULT|NOT_SHOWN)"
           r"|[\w>-]*invalid)|(return )?sl_(blame|unexpected|report)\()")
WIDENING = r"\b(arb_add_error\w*|a[rc]b_union|a[rc]b_indeterminate|mpfi_(put|union))\("

# mutation_probe(number, signs, value) is in probe.c.
PROBE_DECLARATION = "long mutation_probe(int number, int signs, long value);\n"
SIGN_BITS = {-1: 1, 0: 2, 1: 4}
IF_FALSE, IF_TRUE = SIGN_BITS[0], SIGN_BITS[-1] | SIGN_BITS[1]


@dataclass(frozen=True)
class Probe:
    """Text to put round a part of the source. It changes no value, and logs whether the mutant
    would have computed something else there. The mutant's number replaces @."""
    start: int
    end: int
    before: str
    after: str


@dataclass(frozen=True)
class Mutant:
    file: Path
    text: str
    start: int
    end: int
    replacement: str
    probe: Probe | None

    def source(self) -> str:
        return self.text[:self.start] + self.replacement + self.text[self.end:]

    def drops_code(self) -> bool:
        """A condition that is dropped takes its side effects with it, which no probe sees."""
        return self.replacement == "0"

    def line(self) -> int:
        return self.text.count("\n", 0, self.start) + 1

    def key(self) -> str:
        """Names the mutant by its text, so that it outlives edits elsewhere in the file."""
        text = self.text
        before = text[text.rfind("\n", 0, self.start) + 1:self.start]
        after = text[self.end:text.find("\n", self.end)]
        change = f"{before}[[{text[self.start:self.end]} => {self.replacement}]]{after}"
        return f"{self.file}: {' '.join(change.split())}"


Change = tuple[int, int, str, Probe | None]


def end_of_call(code: str, opening: int) -> int:
    """Just past the parenthesis that closes the one at `opening`."""
    depth = 0
    for i in range(opening, len(code)):
        depth += {"(": 1, ")": -1}.get(code[i], 0)
        if depth == 0:
            return i + 1
    raise ValueError("unbalanced parentheses")


def value_probe(start: int, end: int, signs: int) -> Probe:
    return Probe(start, end, f"mutation_probe(@, {signs}, (long)(", "))")


def function_probe(code: str, position: int) -> Probe | None:
    """Logs each entry to the function. None outside a function."""
    body = code.rfind("\n{\n", 0, position)
    if body <= code.rfind("\n}", 0, position):
        return None
    return Probe(body + 2, body + 2, f"mutation_probe(@, {IF_TRUE}, 1);", "")


def weaker_comparisons(text: str, code: str) -> Iterator[Change]:
    for word, replacements in COMPARISONS.items():
        for m in re.finditer(rf"\b{word}\b", code):
            for new in replacements:
                probe = function_probe(code, m.start())
                if code[m.end()] == "(":
                    end = end_of_call(code, m.end())
                    differs = f"!({new}{text[m.end():end]}) != !({text[m.start():end]})"
                    probe = Probe(m.start(), end, f"(mutation_probe(@, {IF_TRUE}, {differs}),", ")")
                yield m.start(), m.end(), new, probe


def other_directions(code: str) -> Iterator[Change]:
    for word, new in (order for pair in DIRECTIONS for order in (pair, pair[::-1])):
        for m in re.finditer((r"\b" if word[0].isalpha() else "") + word + r"\b", code):
            yield m.start(), m.end(), new, function_probe(code, m.start())


def misread_signs(code: str) -> Iterator[Change]:
    """The sign that an exact comparison returns is read the other way, or across the tie."""
    for m in re.finditer(r"\w*(cmp|sgn|compare|sign)\w*\(", code):
        end = end_of_call(code, m.end() - 1)
        if not (test := re.match(r" (<=|>=|<|>) 0", code[end:])):
            continue
        is_whole_operand = re.search(r"([(,=?:;]|&&|\|\||return)\s*$", code[:m.start()][-80:])
        for new in OPERATORS[test[1]]:
            signs = sum(bit for sign, bit in SIGN_BITS.items()
                        if MEANINGS[test[1]](sign, 0) != MEANINGS[new](sign, 0))
            yield (end + 1, end + 1 + len(test[1]), new,
                   value_probe(m.start(), end, signs) if is_whole_operand
                   else function_probe(code, m.start()))


def alternatives(code: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    """The parts that || joins in a condition, outside any brackets."""
    depth = 0
    for m in re.compile(r"[()]|\s*\|\|\s*").finditer(code, start, end):
        depth += {"(": 1, ")": -1}.get(m[0], 0)
        if depth == 0 and "||" in m[0]:
            yield start, m.start()
            start = m.end()
    yield start, end


def dropped_checks(code: str, each_condition: bool) -> Iterator[Change]:
    """A predicate always holds, a guard never fires, or an error is not added."""
    for m in re.finditer(PREDICATE, code):
        end = end_of_call(code, m.end() - 1)
        yield m.start(), end, "1", value_probe(m.start(), end, IF_FALSE)
    for m in re.finditer(r"\bif \(", code):
        end = end_of_call(code, m.end() - 1) - 1
        if re.match(REFUSAL, code[end:]):
            for part in alternatives(code, m.end(), end) if each_condition else [(m.end(), end)]:
                yield part[0], part[1], "0", value_probe(*part, IF_TRUE)
    for m in re.finditer(WIDENING, code):
        yield m.start(), m.start(), "1 ? (void)0 : (void)", function_probe(code, m.start())


def mutants_of(file: Path, text: str, each_condition: bool) -> list[Mutant]:
    code = re.sub(r"/\*.*?\*/|'(?:\\.|[^'\\])'|\"(?:\\.|[^\"\\])*\"|^#(?:\\\n|[^\n])*",
                  lambda m: re.sub(r"[^\n]", " ", m[0]), text, flags=re.S | re.M)
    changes = [*weaker_comparisons(text, code), *other_directions(code), *misread_signs(code),
               *dropped_checks(code, each_condition)]
    return [Mutant(file, text, *change) for change in changes]


def with_probes(text: str, probes: dict[int, Probe]) -> str:
    """Where probes start at one place, the widest goes outside. Their ends are all brackets."""
    insertions = [(p.start, -p.end, p.before.replace("@", str(n), 1)) for n, p in probes.items()]
    insertions += [(p.end, -len(text), p.after) for p in probes.values()]
    for position, _, words in sorted(insertions, reverse=True):
        text = text[:position] + words + text[position:]
    return PROBE_DECLARATION + text
