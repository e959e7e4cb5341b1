"""Terms as SMT-LIB text, and z3 to read it. Every value is a vector of one width, extended from its type by its sign.

Making terms through z3's Python API is many times slower than having it parse them.
"""

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any

from litmusgen.errors import LitmusgenError
from litmusgen.ir import terms
from litmusgen.ir.program import Program, all_paths
from litmusgen.ir.terms import COMPARISONS, IntType, Operation, Read, Term


def sort(width: int) -> str:
    return f"(_ BitVec {width})"


def width_of(found: Iterable[Term], types: Iterable[IntType] = ()) -> int:
    """64 bits, unless the terms compute with more."""
    roots = set(found)
    parts = [*roots, *(each for term in roots for part in terms.operations(term) for each in (part, *part.operands))]
    wide = any(each.bits > 64 for each in (*types, *(part.int_type for part in parts if not isinstance(part, int))))
    return terms.WIDEST.bits if wide else 64


def width_for(program: Program) -> int:
    found = [program.condition, program.filter, *(each.contents for each in program.observed)]
    types = [each.int_type for each in program.observed]
    for path in all_paths(program.threads):
        found += [*path.registers.values(), *(each.term for each in path.assumptions)]
        found += [each.written for each in path.actions if each.written is not None]
        types += [each.int_type for each in path.actions]
    return width_of(found, types)


# operator: (unsigned, signed)
_NAMES = {
    "+": ("bvadd", "bvadd"),
    "-": ("bvsub", "bvsub"),
    "*": ("bvmul", "bvmul"),
    "/": ("bvudiv", "bvsdiv"),
    "%": ("bvurem", "bvsrem"),
    "&": ("bvand", "bvand"),
    "|": ("bvor", "bvor"),
    "^": ("bvxor", "bvxor"),
    "<<": ("bvshl", "bvshl"),
    ">>": ("bvlshr", "bvashr"),
    "==": ("=", "="),
    "!=": ("distinct", "distinct"),
    "<": ("bvult", "bvslt"),
    "<=": ("bvule", "bvsle"),
}


def value_text(term: Term, read_text: Callable[[Read], str], width: int = 64) -> str:
    """`read_text` gives the text of a read, whose value must lie within its type."""
    if not isinstance(term, Operation):
        return f"(_ bv{term % (1 << width)} {width})" if isinstance(term, int) else read_text(term)
    if term.operator in COMPARISONS:
        return _as_number(truth_text(term, read_text, width), width)
    return _bound(term, read_text, width)


def _as_number(formula: str, width: int) -> str:
    return f"(ite {formula} (_ bv1 {width}) (_ bv0 {width}))"


def truth_text(term: Term, read_text: Callable[[Read], str], width: int = 64) -> str:
    """The formula that says the term is not zero."""
    if isinstance(term, int):
        return "true" if term else "false"
    if isinstance(term, Operation) and term.operator in COMPARISONS:
        return _bound(term, read_text, width)
    return f"(distinct {value_text(term, read_text, width)} (_ bv0 {width}))"


def _bound(term: Operation, read_text: Callable[[Read], str], width: int) -> str:
    """Each inner operation gets a name, since it may be used many times. A comparison at the top stays a formula."""
    names: dict[Term, str] = {}
    bindings = []
    for part in terms.operations(term):
        text = _operation(
            part, [names.get(each) or value_text(each, read_text, width) for each in part.operands], width
        )
        if part is not term:
            names[part] = f"t{len(names)}"
            bindings.append(
                f"(let (({names[part]} {_as_number(text, width) if part.operator in COMPARISONS else text})) "
            )
    return "".join(bindings) + text + ")" * len(bindings)


def _operation(term: Operation, operands: list[str], width: int) -> str:
    if term.operator == "cast":
        return wrapped(operands[0], term.int_type, width)
    if len(operands) == 3:
        return f"(ite (= {operands[0]} (_ bv0 {width})) {operands[2]} {operands[1]})"
    # At the term's own width, since a 64-bit multiplier costs the solver four times a 32-bit one.
    left, right = (truncated(each, term.int_type, width) for each in operands)
    text = f"({_NAMES[term.operator][term.int_type.signed]} {left} {right})"
    return text if term.operator in COMPARISONS else extended(text, term.int_type, width)


def wrapped(text: str, int_type: IntType, width: int = 64) -> str:
    return extended(truncated(text, int_type, width), int_type, width)


def truncated(text: str, int_type: IntType, width: int = 64) -> str:
    return text if int_type.bits == width else f"((_ extract {int_type.bits - 1} 0) {text})"


def extended(text: str, int_type: IntType, width: int = 64) -> str:
    return (
        text
        if int_type.bits == width
        else f"((_ {'sign' if int_type.signed else 'zero'}_extend {width - int_type.bits}) {text})"
    )


class Session:
    """A z3 context of its own, so that one user can ask while another is in the middle of a question."""

    @cached_property
    def _context(self) -> Any:
        import z3

        z3.set_param("ctrl_c", False)  # or z3 would swallow the signal, and give up on the question
        return z3.Context()

    def send(self, script: str) -> str:
        import z3

        answer: str = z3.Z3_eval_smtlib2_string(self._context.ref(), script)
        return answer


def is_sat(answer: str) -> bool:
    if answer.strip() not in ("sat", "unsat"):
        raise LitmusgenError(f"z3 gave up: {answer.strip()}")
    return answer.strip() == "sat"
