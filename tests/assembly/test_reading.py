import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from litmusgen import limits
from litmusgen.assembly import litmus
from litmusgen.errors import LitmusgenError, UnsupportedError
from litmusgen.languages import parse_text, print_test
from tests.assembly.samples import assembly, assembly_text
from tests.assembly.test_models import CASES
from tests.support import answer, lowered


@pytest.mark.parametrize("name", CASES)
def test_a_printed_test_reads_back(name):
    assert parse_text(print_test(CASES[name][0])) == CASES[name][0]


@pytest.mark.parametrize(
    ("language", "code", "condition", "key"),
    [
        ("AArch64", "MOV W4,#7", "0:W4=7", "0:X4"),
        ("RISCV", "li a0,7", "0:a0=7", "0:x10"),
        ("PPC", "li r3,7", "0:r3=7", "0:r3"),
        ("X86", "MOV EAX,$7", "0:EAX=7", "0:EAX"),
        ("X86_64", "movl $7,%eax", "0:rax=7", "0:rax"),
    ],
)
def test_states_are_keyed_as_herd7_keys_them(language, code, condition, key):
    result = answer("sc", assembly(language, code, condition=condition))
    assert (result.keys, result.states) == ((key,), {(7,)})


@pytest.mark.parametrize(
    ("language", "code", "registers"),
    [("AArch64", "NOP", "SP X2 X10 X29 X30"), ("RISCV", "li x7,1", "x7 x8 x9 x10"), ("PPC", "li r2,1", "LR r2 r10")],
)
def test_registers_come_in_herd7s_order(language, code, registers):
    keys = [f"0:{each}" for each in registers.split()]
    test = assembly(language, code, condition=r" /\ ".join(f"{key}=0" for key in reversed(keys)))
    assert list(answer("sc", test).keys) == keys


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("LDX W0,[X1]", "sample.litmus:4:1: litmusgen knows no AArch64 instruction 'LDX'"),
        ("NOP; LDR W99,[X1]", "sample.litmus:5:1: expected a register, found 'W99'"),
        ("B nowhere", "sample.litmus:4:1: this thread has no label 'nowhere'"),
        ("L:; L:", "sample.litmus:5:1: P0 has two labels 'L'"),
        ("ADD W0", "sample.litmus:4:1: these operands do not fit ADD"),
    ],
)
def test_errors_are_located(code, message):
    with pytest.raises(LitmusgenError) as error:
        lowered(assembly("AArch64", code, condition="x=0"))
    assert str(error.value).startswith(message)


@pytest.mark.parametrize(
    ("language", "code", "feature"),
    [
        ("AArch64", "TLBI VAAE1IS,X1", "page tables"),
        ("AArch64", "IC IVAU,X1", "instruction fetch"),
        ("AArch64", "STG X0,[X1]", "MTE"),
        ("AArch64", "LD1 {V0.4S},[X1]", "vectors"),
        ("RISCV", "sfence.vma", "page tables"),
    ],
)
def test_system_features_are_unsupported_by_name(language, code, feature):
    with pytest.raises(UnsupportedError, match=feature):
        lowered(assembly(language, code, condition="x=0"))


@pytest.mark.parametrize(
    ("language", "code", "advice"), [("X86_64", "movl x,%eax", "(x)"), ("X86", "MOV EAX,x", "[x]")]
)
def test_a_bare_location_is_not_taken_for_its_address(language, code, advice):
    """The GNU assembler loads from it, and herd7 refuses it."""
    with pytest.raises(LitmusgenError, match=re.escape(f":4:1: 'x' is no register; write {advice} for a location")):
        lowered(assembly(language, code, initial="x=5;", condition="x=5"))


def test_the_count_of_a_shift_does_not_give_its_size():
    test = assembly("X86", "SHL [x],CL", initial="x=255; 0:ECX=4;", condition="x=4080")
    assert answer("x86-tso", test).observation == "always"


def test_a_leading_zero_makes_no_octal_number():
    """As herd7 has it."""
    test = assembly("PPC", "li r6,010", initial="x=010;", condition=r"0:r6=010 /\ x=10")
    assert answer("power", test).observation == "always"


@pytest.mark.parametrize("initial", ["x=5; x=6;", "0:X5=1; 0:W5=2;"])
def test_two_initial_values_are_refused_as_herd7_does(initial):
    with pytest.raises(LitmusgenError, match=r"sample\.litmus:2:\d+: '\w+' has another initial value"):
        lowered(assembly("AArch64", "NOP", initial=initial, condition="x=0"))


def test_the_limits_on_threads_and_instructions(monkeypatch):
    with pytest.raises(LitmusgenError, match=f":3:\\d+: more threads than the limit of {limits.THREADS}"):
        assembly("X86", *["NOP"] * (limits.THREADS + 1), condition="x=0")
    monkeypatch.setattr(limits, "TOKENS", 50)
    with pytest.raises(LitmusgenError, match=":54:1: more instructions than the limit of 50"):
        assembly("X86", "; ".join(["NOP"] * 51), condition="x=0")


def test_a_loop_that_counts_runs_to_its_end():
    code = "MOV W0,#9; L:; ADD W4,W4,#2; SUB W0,W0,#1; CBNZ W0,L"
    result = answer("armv8", assembly("AArch64", code, condition="0:X4=18"))
    assert (result.observation, result.coverage) == ("always", "exhaustive")


def test_the_limit_on_accesses():
    with pytest.raises(UnsupportedError, match=f"limit of {limits.ACTIONS}"):
        lowered(assembly("AArch64", "; ".join(["DMB SY"] * (limits.ACTIONS + 1)), condition="x=0"))


TEXTS = [print_test(test) for test, _ in CASES.values()] + [assembly_text("PPC", "sync", condition="x=0")]
PIECES = [*"|;:,[](){}#$%=-0", "\n", " ", "(*", "*)", "P1", "X1", "x", "99999999999999999999", "\x00", "é", "exists"]


@settings(max_examples=400)
@given(
    st.sampled_from(TEXTS),
    st.lists(st.tuples(st.integers(0, 400), st.integers(0, 4), st.sampled_from(PIECES)), max_size=3),
)
def test_any_text_gives_a_program_or_a_located_error(text, edits):
    for position, length, piece in edits:
        text = text[: position % len(text)] + piece + text[position % len(text) + length :]
    try:
        assert lowered(parse_text(text, "damaged.litmus")).threads
    except UnsupportedError as error:
        assert str(error)
    except LitmusgenError as error:
        assert str(error).startswith("damaged.litmus:")


@given(st.one_of([st.from_regex(each) for each in litmus._FEATURES]))
@settings(max_examples=500, derandomize=True, database=None, deadline=None)
def test_the_quick_search_misses_no_feature(text):
    assert litmus._is_suspect(text)
