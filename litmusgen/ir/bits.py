"""Takes terms apart into bytes and joins them again. What a mask hides is dropped, or such terms would swell."""

from collections.abc import Iterable
from functools import lru_cache

from litmusgen.ir import terms
from litmusgen.ir.terms import IntType, Operation, Term, unsigned

_DEPTH = 6  # enough for one instruction's worth of shifts and ors


def _shift(term: Operation) -> int | None:
    count = term.operands[-1]
    return count if term.operator in ("<<", ">>") and isinstance(count, int) and not term.int_type.signed else None


def _possible(term: Term, depth: int = _DEPTH) -> int:
    """The bits that may be set; negative for a value that may be."""
    if isinstance(term, int):
        return term
    every = -1 if term.int_type.signed else (1 << term.int_type.bits) - 1
    if not isinstance(term, Operation) or not depth:
        return every
    if term.operator in terms.COMPARISONS:
        return 1
    if term.int_type.signed:
        return every
    first = _possible(term.operands[0], depth - 1)
    if (count := _shift(term)) is not None:
        return (first << count if term.operator == "<<" else first >> count) & every
    if term.operator in ("&", "|", "^"):
        second = _possible(term.operands[1], depth - 1)
        return first & second if term.operator == "&" else first | second
    return first & every if term.operator == "cast" else every


def masked(term: Term, mask: int, depth: int = _DEPTH) -> Term:
    """A term that agrees with this one in the bits of the mask, and may differ elsewhere."""
    if not isinstance(term, Operation) or not depth or term.int_type.signed or term.operator in terms.COMPARISONS:
        return term
    if not _possible(term) & mask:
        return 0
    if (count := _shift(term)) is not None:
        inner = mask >> count if term.operator == "<<" else mask << count
        return terms.apply(term.operator, masked(term.operands[0], inner, depth - 1), count, term.int_type)
    if term.operator in ("|", "^"):
        left, right = (masked(operand, mask, depth - 1) for operand in term.operands)
        return terms.apply(term.operator, left, right, term.int_type)
    return term


def bitwise_and(term: Term, mask: int, int_type: terms.IntType) -> Term:
    term = masked(term, mask)
    return term if not _possible(term) & ~mask else terms.apply("&", term, mask, int_type)


def roomy(size: int) -> IntType:
    return unsigned(8 if size <= 8 else 16)


@lru_cache(maxsize=1024)  # each use of a narrow register comes here
def bytes_of(term: Term, start: int, size: int, whole: int) -> Term:
    """Unsigned. `start` counts from the low end of the term, which has `whole` bytes."""
    shifted = terms.apply(">>", term, 8 * start, roomy(whole)) if start else term
    return terms.cast(masked(shifted, (1 << 8 * size) - 1), unsigned(size))


def from_bytes(parts: Iterable[tuple[int, Term]], size: int) -> Term:
    """From unsigned parts that do not overlap, each with its distance from the low end."""
    term: Term = 0
    for start, part in parts:
        term = terms.apply("|", term, terms.apply("<<", part, 8 * start, roomy(size)), roomy(size))
    return terms.cast(term, unsigned(size))


def with_bytes(term: Term, whole: int, start: int, size: int, part: Term) -> Term:
    """The term, of `whole` bytes, with `size` of them replaced."""
    kept = bitwise_and(
        terms.cast(term, unsigned(whole)), (1 << 8 * whole) - 1 ^ (1 << 8 * size) - 1 << 8 * start, roomy(whole)
    )
    return from_bytes([(0, kept), (start, terms.cast(part, unsigned(size)))], whole)


def _powers_above(value: Term, size: int, bits: range) -> Term:
    """How many powers of two are above the value, summed as a shallow tree."""
    if len(bits) == 1:
        return terms.apply("<", value, 1 << bits[0], unsigned(size))
    low, high = bits[: len(bits) // 2], bits[len(bits) // 2 :]
    return terms.apply("+", _powers_above(value, size, low), _powers_above(value, size, high), unsigned(1))


def leading_zeros(value: Term, size: int) -> Term:
    # Compilers test for zero with the count's top bit. Kept apart, it sheds the rest under their mask.
    below = terms.apply("&", _powers_above(value, size, range(8 * size)), 8 * size - 1, unsigned(1))
    top = terms.apply("<<", terms.is_false(terms.cast(value, unsigned(size))), (8 * size).bit_length() - 1, unsigned(1))
    return terms.apply("|", top, below, unsigned(1))
