"""A64, with the atomic instructions of Armv8.1 to Armv8.4."""

from collections.abc import Callable

from litmusgen.assembly.core import NO_TAGS
from litmusgen.assembly.ordering import ARM_ACQUIRE_PC, arm_access, arm_barrier, arm_update
from litmusgen.ir.terms import IntType
from litmusgen.toolchains.lifter.instructions import (
    Architecture,
    Atomic,
    AtomicKind,
    Barrier,
    Patch,
    Registers,
    Relocation,
    absolute,
    field,
    with_field,
)

_OPERATORS = {0b0000: "+", 0b0001: "&~", 0b0010: "^", 0b0011: "|", 0b1000: "="}
_OPERATORS |= {0b0100: "smax", 0b0101: "smin", 0b0110: "umax", 0b0111: "umin"}
_LDAPR, _CLREX, _DSB, _DMB, _ISB = 0b1100, 0b010, 0b100, 0b101, 0b110


def _register(word: int, low: int, thirty_first: str | None = None) -> str | None:
    return thirty_first if field(word, low, 5) == 31 else f"x{field(word, low, 5)}"


def _barrier(word: int) -> Barrier | None:
    operation, domain, kind = field(word, 5, 3), field(word, 10, 2), field(word, 8, 2)
    if operation in (_CLREX, _ISB):
        return Barrier(arm_barrier("ISB")) if operation == _ISB else Barrier(NO_TAGS, clears_reservation=True)
    option = ("OSH", "NSH", "ISH", "")[domain] + ("", "LD", "ST", "")[kind] or "SY"
    name = {_DMB: "DMB", _DSB: "DSB"}.get(operation)
    return Barrier(arm_barrier(name, option), f"{name} {option}".lower()) if name and kind else None


def _own_instruction(code: bytes) -> Barrier | Atomic | None:
    word = int.from_bytes(code[:4], "little")
    if word & 0xFFFFF01F == 0xD503301F:
        return _barrier(word)
    size, address = 1 << field(word, 30, 2), (_register(word, 5, "sp"),)
    rs, rt = (_register(word, 16),), (_register(word, 0),)
    if word & 0x3F200C00 == 0x38200000:
        if field(word, 12, 4) == _LDAPR:
            return Atomic(AtomicKind.LOAD, size, ARM_ACQUIRE_PC, address, result=rt)
        order = arm_update(field(word, 23, 1), field(word, 22, 1), rt != (None,))
        operator = _OPERATORS.get(field(word, 12, 4))
        return Atomic(AtomicKind.MODIFY, size, order, address, rs, rt, operator) if operator else None
    if word & 0x3FA00C00 == 0x19000000:  # STLUR and LDAPUR
        offset = IntType(9, True).wrap(field(word, 12, 9))
        if field(word, 22, 1):
            return Atomic(AtomicKind.LOAD, size, ARM_ACQUIRE_PC, address, result=rt, offset=offset)
        return Atomic(AtomicKind.STORE, size, arm_access(release=True), address, rt, offset=offset)
    return _ordered(word, size, address, rs, rt) if field(word, 24, 6) == 0b001000 else None


def _ordered(word: int, size: int, address: Registers, rs: Registers, rt: Registers) -> Atomic | None:
    """The encoding class of the exclusive, the ordered and the compare-and-swap instructions."""
    not_exclusive, loads, bit21, ordered = (field(word, low, 1) for low in (23, 22, 21, 15))
    if bit21 and (not_exclusive or size <= 2):
        if not not_exclusive:  # CASP
            size, rs, rt = 8 * size, (*rs, _register(word + (1 << 16), 16)), (*rt, _register(word + 1, 0))
        return Atomic(AtomicKind.COMPARE_AND_SWAP, size, arm_update(loads, ordered, rs[0] is not None), address, rt, rs)
    if bit21:
        size, rt = 2 * size, (*rt, _register(word, 10))
    if not_exclusive and not ordered:  # ordered within a limited region
        return None
    order = arm_access(loads and ordered, ordered and not loads, not not_exclusive)
    if loads:
        return Atomic(AtomicKind.LOAD if not_exclusive else AtomicKind.LOAD_EXCLUSIVE, size, order, address, result=rt)
    return Atomic(AtomicKind.STORE if not_exclusive else AtomicKind.STORE_EXCLUSIVE, size, order, address, rt, rs)


def _pair_instruction(code: bytes) -> Atomic | None:
    """LDP and STP of two X registers, with no write-back."""
    word = int.from_bytes(code[:4], "little")
    if word & 0xFF800000 != 0xA9000000:
        return None
    address, pair = (_register(word, 5, "sp"),), (_register(word, 0), _register(word, 10))
    offset = 8 * IntType(7, True).wrap(field(word, 15, 7))
    if field(word, 22, 1):
        return Atomic(AtomicKind.LOAD, 16, NO_TAGS, address, result=pair, offset=offset)
    return Atomic(AtomicKind.STORE, 16, NO_TAGS, address, pair, offset=offset)


def _page(each: Relocation) -> int:
    pages = (each.target >> 12) - (each.place >> 12)
    return with_field(with_field(each.word, 29, 2, pages), 5, 19, pages >> 2)


def _page_offset(scale: int) -> Callable[[Relocation], int]:
    return lambda each: with_field(each.word, 10, 12, (each.target & 0xFFF) >> scale)


_BRANCH = Patch(4, lambda each: with_field(each.word, 0, 26, (each.target - each.place) >> 2))

ARCHITECTURE = Architecture(
    language="AARCH64:LE:64:v8A",
    name="armv8",
    model="armv8.cat",
    stack_pointer="sp",
    link_register="x30",
    own_instruction=_own_instruction,
    accesses=r"(ld|st)(u?r(s?[bhw])?|p|psw)",
    idle="nop|bti|(pac|aut)i[ab]sp",
    branches=r"b\..*|[ct]bn?z",
    full_barrier=arm_barrier("DMB", "ISH"),
    load_barrier=arm_barrier("DMB", "ISHLD"),
    relocations={
        257: absolute(8),  # ABS64
        275: Patch(4, _page),  # ADR_PREL_PG_HI21
        277: Patch(4, _page_offset(0)),  # ADD_ABS_LO12_NC
        **{
            kind: Patch(4, _page_offset(scale)) for scale, kind in enumerate((278, 284, 285, 286, 299))
        },  # LDST*_LO12_NC
        283: _BRANCH,  # CALL26
        282: _BRANCH,  # JUMP26
    },
    selects=r"cs(el|inc|inv|neg|etm?)|c(inc|inv|neg)|ccm[pn]",
    pair_instruction=_pair_instruction,
    # FEAT_LSE2, which any processor is taken to have but the older ones
    has_atomic_pairs=r"-march=(armv8\.[4-9]|armv9|native)|\+lse2"
    r"|-mcpu=(?!generic|cortex-(a[3-7]\d|x1)(?!\d)|neoverse-[ne]1|thunderx)",
    condition_flags=("NG", "ZR", "CY", "OV"),
)
