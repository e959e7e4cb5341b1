"""Machine code that no compiler here emits, written in assembly. Each verdict is from the architecture's manual."""

import pytest

from litmusgen.c.emit.target import Style
from litmusgen.c.emit.unit import print_unit
from litmusgen.engines.options import Options
from litmusgen.errors import UnsupportedError
from tests.compilers import available
from tests.support import litmus

# Each thread starts with the addresses of x and y, and 1, in registers, and ends by reporting two registers.
FRAMES = {
    "aarch64-lse": ("adrp x1, x; adrp x2, y; mov w3, #1", "adrp x1, results; str x4, [x1]; str x5, [x1, 16]; ret"),
    "riscv64": ("lui a1, %hi(x); lui a2, %hi(y); li a3, 1", "lui a1, %hi(results); sd a4, 0(a1); sd a5, 16(a1); ret"),
    "ppc64le": ("lis 6, 0x5b37; lis 7, 0x5b38; li 3, 1", "lis 6, 0x6e37; std 4, 0(6); std 5, 16(6); blr"),
    "x86_64": ("", "movq %rax, results; movq %rbx, results+16; ret"),
}
MESSAGE, OVERWRITTEN = "1:r0=1 /\\ 1:r1=0", "y=2 /\\ 1:r0=0 /\\ 1:r1=0"
ARM_WRITER = "str w3, [x1]; stlr w3, [x2]"
RISCV_WRITER = "sw a3, 0(a1); fence w,w; sw a3, 0(a2)"
RISCV_READER = "lw a4, 0(a2); fence r,r; lw a5, 0(a1)"
POWER_WRITER = "stw 3, 0(6); lwsync; stw 3, 0(7)"
X86_WRITER = "movl $1, x; movl $1, y"


@pytest.fixture
def observe(tmp_path):
    def run(architecture, writer, reader, condition=MESSAGE):
        toolchain = available(f"asm:{architecture}/zig").toolchain
        from litmusgen.toolchains.lifter import checking, image, lifting, linking, objects

        start, end = FRAMES[architecture]
        text = f"P0:; {start}; {writer}; {end}; P1:; {start}; {reader}; {end}\n"
        (tmp_path / "test.s").write_text(text.replace(";", "\n"))
        toolchain.run(["-c", "test.s", "-o", "test.o"], 60, str(tmp_path))
        unit = print_unit(litmus("", "", condition=condition), instances=False, style=Style())
        addresses = {name: each.address for name, each in unit.program.memory.objects.items()}
        file = objects.ObjectFile((tmp_path / "test.o").read_bytes())
        code = linking.Linker(file, {**addresses, "results": image.RESULTS}).link(["P0", "P1"])
        return checking.run_on_model(code, Options(), lifting.lift(unit, code, 2).program).observation

    return run


@pytest.mark.parametrize(
    ("reader", "observation"),
    [
        ("ldr w4, [x2]; eor w6, w4, w4; ldr w5, [x1, w6, sxtw]", "never"),
        ("ldr w4, [x2]; cbz w4, 1f; 1:; ldr w5, [x1]", "sometimes"),
        ("ldr w4, [x2]; cbz w4, 1f; 1:; isb; ldr w5, [x1]", "never"),
        ("ldr w4, [x2]; dmb ishst; ldr w5, [x1]", "sometimes"),
        ("ldr w4, [x2]; cmp w4, #1; csel x6, x1, x1, eq; ldr w5, [x6]", "sometimes"),
        ("ldr w4, [x2]; cmp w4, #9; cset w6, eq; ldr w5, [x1, w6, sxtw]", "sometimes"),
        ("ldr w4, [x2]; and x6, x4, #8; cmp w3, #1; csel x6, x6, xzr, eq; ldr w5, [x1, x6]", "never"),
        ("ldr w4, [x2]; and x6, x4, #8; cmp w3, #1; csel x6, x6, xzr, ne; ldr w5, [x1, x6]", "sometimes"),
        ("mov w4, #5; casa w4, w3, [x2]; ldr w5, [x1]", "never"),
    ],
)
def test_arm_loads(observe, reader, observation):
    assert observe("aarch64-lse", ARM_WRITER, reader) == observation


@pytest.mark.parametrize(
    ("update", "observation"),
    [
        ("swp w6, w7, [x2]; dmb ishld", "never"),
        ("swp w6, wzr, [x2]; dmb ishld", "sometimes"),
        ("swpa w6, w7, [x2]", "never"),
        ("swpa w6, wzr, [x2]", "sometimes"),
    ],
)
def test_an_arm_atomic_into_the_zero_register_is_no_load(observe, update, observation):
    reader = f"mov w6, #2; {update}; ldr w5, [x1]"
    assert observe("aarch64-lse", ARM_WRITER, reader, OVERWRITTEN) == observation


@pytest.mark.parametrize(("between", "observation"), [("nop", "sometimes"), ("clrex", "never")])
def test_a_store_exclusive_fails_after_clrex(observe, between, observation):
    writer = f"ldxr w6, [x2]; {between}; stxr w6, w3, [x2]"
    assert observe("aarch64-lse", writer, "ldr w4, [x2]; mov w5, #0") == observation


@pytest.mark.parametrize(
    ("writer", "reader", "observation"),
    [
        (RISCV_WRITER, "lw a4, 0(a2); fence.tso; lw a5, 0(a1)", "never"),
        (RISCV_WRITER, "lw a4, 0(a2); fence w,rw; lw a5, 0(a1)", "sometimes"),
        (RISCV_WRITER, "amoor.w a4, zero, (a2); fence w,r; lw a5, 0(a1)", "never"),
        (RISCV_WRITER, "lr.w.aq a4, (a2); lw a5, 0(a1)", "never"),
        ("sw a3, 0(a1); amoswap.w.rl zero, a3, (a2)", RISCV_READER, "never"),
        ("sw a3, 0(a1); amoswap.w.aq zero, a3, (a2)", RISCV_READER, "sometimes"),
        ("sw a3, 0(a1); 1:; lr.w t0, (a2); sc.w.rl t0, a3, (a2); bnez t0, 1b", RISCV_READER, "never"),
        ("1:; lr.w t0, (a1); sc.w t0, a3, (a1); bnez t0, 1b; sw a3, 0(a2)", RISCV_READER, "never"),
    ],
)
def test_riscv(observe, writer, reader, observation):
    assert observe("riscv64", writer, reader) == observation


@pytest.mark.parametrize(
    ("reader", "observation"),
    [
        ("lwz 4, 0(7); isync; lwz 5, 0(6)", "sometimes"),
        ("lwz 4, 0(7); cmpw 4, 4; bne 1f; 1:; isync; lwz 5, 0(6)", "never"),
        ("1:; lwarx 4, 0, 7; stwcx. 3, 0, 7; bne 1b; isync; lwz 5, 0(6)", "never"),
        ("1:; lwarx 4, 0, 7; stwcx. 3, 0, 7; bne 1b; lwz 5, 0(6)", "sometimes"),
    ],
)
def test_power(observe, reader, observation):
    assert observe("ppc64le", POWER_WRITER, reader) == observation


@pytest.mark.parametrize(
    ("between", "observation"),
    [("nop", "sometimes"), ("mfence", "never"), ("lock orl $0, -8(%rsp)", "never"), ("orl $0, -8(%rsp)", "sometimes")],
)
def test_x86(observe, between, observation):
    assert observe("x86_64", X86_WRITER, f"movl $2, y; {between}; movl x, %ebx", OVERWRITTEN) == observation


@pytest.mark.parametrize(
    ("architecture", "instruction"),
    [
        ("aarch64-lse", "ldlar w4, [x1]"),
        ("aarch64-lse", "ldnp w4, w5, [x1]"),
        ("riscv64", "fence.i"),
        ("ppc64le", "dcbf 0, 3"),
        ("x86_64", "sfence"),
        ("x86_64", "movnti %eax, x"),
    ],
)
def test_an_unknown_instruction_is_unsupported_by_name(observe, architecture, instruction):
    with pytest.raises(UnsupportedError, match=f"does not know the instruction '{instruction.split()[0]}"):
        observe(architecture, instruction, "nop")
