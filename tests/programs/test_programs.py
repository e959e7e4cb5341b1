"""Ordinary C files. The sequential ones are held to gcc; the answers of the others are model-labelled."""

import random
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from litmusgen import limits
from litmusgen.engines.options import Options
from litmusgen.errors import LitmusgenError, UnsupportedError
from litmusgen.languages import parse_source, parse_text, print_test
from litmusgen.oracles.registry import resolve
from litmusgen.source import read_test
from tests.compilers import available
from tests.support import answer

HERE = Path(__file__).parent
SEQUENTIAL, CONCURRENT = (sorted((HERE / name).glob("*.c")) for name in ("sequential", "concurrent"))
ENGINES = ["rc11", "enum:rc11", "smt:rc11"]


def load(file, *defines):
    return parse_source(read_test(file, defines))


def program(main, before="", *threads):
    """Each thread is created before `main` runs, as t0, t1 and so on."""
    functions = "".join(f"void *f{at}(void *p) {{ {body} return 0; }}\n" for at, body in enumerate(threads))
    creations = "".join(f"pthread_t t{at}; pthread_create(&t{at}, 0, f{at}, 0); " for at in range(len(threads)))
    return parse_text(f"{before}\n{functions}int main(void) {{ {creations}{main} }}\n", "sample.c")


def summary(result):
    return result.coverage, result.flags, result.may_hang


CORRECT = ("exhaustive", set(), False)


@pytest.mark.parametrize("file", SEQUENTIAL, ids=lambda file: file.stem)
def test_sequential_programs_mean_what_gcc_makes_of_them(file, tmp_path):
    test = load(file)
    assert (summary(result := answer("rc11", test)), result.states) == (CORRECT, {("hold",)})
    (printed := tmp_path / "printed.c").write_text(print_test(test))
    assert summary(answer("sc", load(printed))) == CORRECT
    if not shutil.which("gcc"):
        pytest.skip("gcc is not installed")
    subprocess.run(["gcc", "-w", file, "-o", tmp_path / "program"], check=True)
    subprocess.run([tmp_path / "program"], check=True, capture_output=True)


@pytest.mark.parametrize("file", SEQUENTIAL, ids=lambda file: file.stem)
def test_every_assertion_of_theirs_is_reached(file):
    lines = file.read_text().split("\n")
    last = max(at for at, line in enumerate(lines) if line.startswith("\tassert("))
    lines[last] = lines[last].replace("assert(", "assert(0 && ")
    (note,) = answer("rc11", parse_text("\n".join(lines), "changed.c")).notes
    assert note.startswith(f"assertion-failed: line {last + 1}: assert(0 &&")


@pytest.mark.parametrize("file", CONCURRENT, ids=lambda file: file.stem)
def test_algorithms_are_correct_until_they_are_weakened(file):
    assert summary(answer("rc11", load(file))) == CORRECT
    assert re.search(r"With BUG: (\S+)", file.read_text())[1] in answer("rc11", load(file, "BUG")).flags


@pytest.mark.parametrize("name", ["mcs", "stack", "mutexes", "readers_writer"])
def test_three_threads(name):
    assert summary(answer("rc11", load(HERE / "concurrent" / f"{name}.c", "N=3"))) == CORRECT


@pytest.mark.parametrize("oracle", ["c++20", "sim:armv8"])
@pytest.mark.parametrize("name", ["mcs", "assumption", "reference_count"])
def test_the_engines_that_take_paths_agree(name, oracle):
    file = HERE / "concurrent" / f"{name}.c"
    assert summary(answer(oracle, load(file))) == CORRECT
    assert answer(oracle, load(file, "BUG")).flags or (oracle, name) == ("sim:armv8", "reference_count")


@pytest.mark.parametrize("oracle", ENGINES)
@pytest.mark.parametrize(
    ("code", "flag"),
    [
        ("int *p = malloc(4); *p = 1; free(p); return *p;", "use-after-free"),
        ("int *p = malloc(4); free(p); *p = 1;", "use-after-free"),
        ("int *p = malloc(4); free(p); free(p);", "use-after-free"),
        ("int *p = malloc(8); p[0] = 1; return p[1];", "uninitialized-read"),
        ("int *p = calloc(2, 4); return p[2];", "out-of-bounds"),
        ("free(&g);", "invalid-free"),
        ("pthread_join(7, 0);", "invalid-join"),
        ("g = 2147483647; g++;", "signed-overflow"),
        ("long n = 1L << 62; g = 2; return n * g;", "signed-overflow"),
        ("leak(); return *kept;", "dangling-pointer"),
        ("return *kept;", "null-dereference"),
        ("if (!g) abort();", "assertion-failed"),
    ],
)
def test_flags(oracle, code, flag):
    result = answer(oracle, program(code, "int g, *kept; void leak(void) { int local = 1; kept = &local; }"))
    assert (result.flags, result.undefined) == ({flag}, flag != "assertion-failed")


UNSET = """
struct s { int a, b; } kept; struct bits { int low : 3; }; atomic_int x;
int first(struct s v) { return v.a; }
int second(struct s v) { return v.b; }
int sign(int n) { if (n) return 1; }
void set(int *p) { *p = 1; }
void *get(void *p) { return (void *)(long)*(int *)p; }
void *put(void *p) { set(p); return 0; }
"""
IN_A_THREAD = "pthread_t t; pthread_create(&t, 0, {}, &n); pthread_join(t, 0);".format


@pytest.mark.parametrize("oracle", ENGINES)
@pytest.mark.parametrize(
    ("wrong", "right"),  # by C11 6.3.2.1p2, 6.2.4p6, 6.2.6.1p6 and 6.9.1p12
    [
        ("int n; if (n) x = 2;", "int n; (void)n; return sizeof n;"),
        ("int n; n++;", "int n; n = 0; n++;"),
        ("int n = n + 1;", "int n = sizeof n;"),
        ("int n; if (x) n = 1; return n;", "int n, c = x; if (c) n = 1; if (c) return n;"),
        ("int n, *p = &n; if (x) *p = 1; return n;", "int n; if (x) set(&n); else n = 0; return n;"),
        ("for (int i = 0; i < 2; i++) { int n; if (i) return n; n = 1; }", "int n; do n = x; while (!n); return n;"),
        ("goto end; int n = 1; end: return n;", "int n = 1; goto end; end: return n;"),
        ("int a[2]; a[0] = 1; return a[x];", "int a[2] = { 1 }; return a[x];"),
        ("struct s v; v.a = 1; return second(v);", "struct s v; v.a = 1; return first(v);"),
        ("struct s v; v.a = 1; kept = v; return kept.b;", "struct s v; v.a = 1; kept = v; return kept.a;"),
        (
            "struct s v = { 0 }, w; int c = x; kept = c ? v : w; return kept.b;",
            "struct s v = { 0 }, w; int c = x; kept = c ? v : w; if (c) return kept.b;",
        ),
        ("struct bits v; return v.low;", "struct bits v; v.low = 1; return v.low;"),
        ("struct bits *p = malloc(4); return p->low;", "struct bits *p = malloc(4); p->low = 1; return p->low;"),
        ("int n; return *(char *)&n;", "int n; memset(&n, 0, sizeof n); return *(char *)&n;"),
        ("int e; atomic_compare_exchange_strong(&x, &e, 2);", "int e; __atomic_load(&x, &e, 5); return e;"),
        ("atomic_int n; n++;", "atomic_int n; atomic_init(&n, 0); n++;"),
        (f"int n; {IN_A_THREAD('get')}", f"int n; (void)n; {IN_A_THREAD('put')} return n;"),
        ("return sign(x);", "sign(x); (void)sign(0); x ? sign(0) : sign(0); return sign(1);"),
    ],
)
def test_a_local_has_no_value_until_it_is_given_one(oracle, wrong, right):
    result = answer(oracle, program(wrong, UNSET, "x = 1;"))
    assert (result.flags, result.undefined) == ({"uninitialized-read"}, True)
    assert summary(answer(oracle, program(right, UNSET, "x = 1;"))) == CORRECT


@pytest.mark.parametrize("oracle", [*ENGINES, "sim:sc"])
def test_a_program_has_none_of_herd7s_looseness(oracle):
    """Two atomic operations in one expression are calls, so one of them comes first."""
    reader = "int sum = atomic_exchange(&x, 1) + atomic_exchange(&x, 2); assert(sum == 1 || sum == 2);"
    assert summary(answer(oracle, program(reader, "atomic_int x;"))) == CORRECT
    for code, message in (("r = 1;", "'r' is not declared"), ("long a = 0; return *a;", "expected a pointer")):
        assert message in resolve(oracle).run(program(code)).message


@pytest.mark.parametrize("oracle", [*ENGINES, "sim:x86"])
def test_an_assertion_that_fails_under_a_lock_is_found(oracle):
    lock, unlock = "pthread_mutex_lock(&m);", "pthread_mutex_unlock(&m);"
    test = program("", "pthread_mutex_t m; int n;", f"{lock} assert(n); {unlock}", f"{lock} n = 1; {unlock}")
    assert answer(oracle, test).observation == "sometimes"


@pytest.mark.parametrize("oracle", [*ENGINES, "sim:x86"])
def test_a_thread_that_is_not_created_does_not_run(oracle):
    before = "atomic_int x; void *g(void *p) { assert(x == (long)p && p); return 0; }"
    result = answer(
        oracle, program("pthread_t u; long v = x; if (v) pthread_create(&u, 0, g, (void *)v);", before, "x = 1;")
    )
    assert (summary(result), result.states) == (CORRECT, {("hold",)})


@pytest.mark.parametrize("oracle", [*ENGINES, "sim:armv8"])
def test_a_hang_says_who_waits_for_what(oracle):
    test = program("pthread_join(t0, 0);", "atomic_int x;", "while (x != 1) {}", "x = 1; x = 2;")
    assert [(each.thread, each.line, each.waits_for) for each in answer(oracle, test).waits] == [
        ("P0", 4, "P1 to end"),
        ("P1", 2, "a change of x, which stays 2"),
    ]


def test_a_loop_that_is_really_cut_says_so():
    result = answer("rc11", program("", "atomic_int x, turns;", "while (!x) turns++;", "x = 1;"))
    assert (result.coverage, result.loop_bound, result.may_hang) == ("bounded", True, False)


def test_a_loop_that_ends_by_itself_needs_no_bound():
    test = program("pthread_join(t0, 0); assert(x == 9);", "atomic_int x;", "while (x < 9) x++;")
    assert summary(answer("rc11", test)) == CORRECT


POP = "int *p = top; if (atomic_compare_exchange_strong(&top, &p, 0)) {};".format
PUSH = "top = malloc(4);"


@pytest.mark.parametrize(
    ("main", "threads", "line"),
    [
        ("", [PUSH, POP("free(p)")], 3),
        ("pthread_join(t0, 0); free(top);", [PUSH, POP("")], 3),
        (f"{PUSH} int *p = top; free(p); {PUSH} assert(p != top);", [], 2),
        ("", ["long w = word; free((void *)w); atomic_compare_exchange_strong(&word, &w, (long)malloc(4));"], 2),
        ("pthread_join(t0, 0); pthread_join(t1, 0); free(top);", [PUSH, POP("")], None),
        ("", [PUSH, "int *p = atomic_exchange(&top, 0); if (p != 0) free(p);"], None),
        ("", [PUSH, POP("")], None),
    ],
)
def test_a_program_that_could_meet_a_reused_address_is_warned(main, threads, line):
    result = answer("rc11", program(main, "int *_Atomic top; atomic_long word;", *threads))
    assert [each.line for each in result.warnings if "ABA" in each.message] == ([line] if line else [])


def test_all_that_is_unsupported_is_in_one_message():
    before = (
        "double unused(void) { return 1.5; }\nint a(void); extern int e; struct s { int i; }; _Atomic struct s whole;"
    )
    main = '\nfloat f;\nasm("mfence"); a(); pthread_cond_t c;\nint v[e]; whole; return a();'
    result = resolve("rc11").run(program(main, before))
    assert (result.status, result.message) == (
        "unsupported",
        "line 2: 'e', which is declared extern and not defined; line 2: an atomic struct or union; "
        "line 4: the type float; line 5: inline assembly; line 5, line 6: the function a, which is not defined; "
        "line 5: the type pthread_cond_t; line 6: an array of variable length",
    )


@pytest.mark.parametrize(
    "code",
    [
        "char a; static int n = sizeof a;",
        "char a; static char n[sizeof a];",
        "char a; typedef __typeof__(a) T; { long a; return sizeof(T); }",
        "enum { N = sizeof a }; { char a; return N; }",
    ],
)
def test_a_name_is_never_taken_for_another_that_it_hides(code):
    assert resolve("rc11").run(program(code, "long a;")).status == "unsupported"


def test_using_what_printf_returns_is_warned():
    result = answer("rc11", program('printf("a"); (void)putchar(1);\nreturn printf("ab");'))
    assert [(each.line, each.message) for each in result.warnings] == [(3, "printf prints nothing here, and gives 0")]


def test_positions_are_in_the_users_files(tmp_path):
    (tmp_path / "headers").mkdir()
    (tmp_path / "headers" / "own.h").write_text(
        "#define TWICE(v) (v) * FACTOR\n\nint f(int n) { assert(n); return 0; }\n"
    )
    (file := tmp_path / "main.c").write_text(
        "#include <own.h>\nint main() {\n\t/* a\n b */ return f(TWICE(VALUE));\n}\n"
    )

    def run(*defines):
        return resolve("rc11").run(parse_source(read_test(file, defines, [str(tmp_path / "headers")])))

    assert run("FACTOR=2", "VALUE").flags == set()
    assert run("FACTOR=0", "VALUE").notes[0].startswith(f"assertion-failed: line 3 of {tmp_path}/headers/own.h: int f(")
    assert run("FACTOR").message.startswith(f"{file}:4:22: 'VALUE' is not declared")
    assert run("VALUE").message.startswith(f"{file}:4:16: 'FACTOR' is not declared")


BOMB = "#define A0 x x\n" + "".join(f"#define A{n + 1} A{n} A{n}\n" for n in range(30)) + "A30"
TYPES = "typedef int t0;\n" + "".join(f"typedef t{n} (*t{n + 1})(t{n});\n" for n in range(40))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("int x;", "bad.c: there is no function 'main'"),
        ("\n#include <sys/socket.h>", "bad.c:2:1: cannot find 'sys/socket.h'"),
        ('#include "bad.c"', f"nested deeper than the limit of {limits.INCLUDE_DEPTH}"),
        ("\n\n#error too  old", "bad.c:3:1: #error too  old"),
        ("#if 1\nint main() {}", "bad.c:1:1: this has no #endif"),
        ("\n#if 1 / 0\n#endif", "bad.c:2:1: expected an integer constant"),
        ("#if 0\n#elif 1 2\n#endif", "bad.c:2:1: expected an integer constant"),
        ("#if\n#endif", "bad.c:1:1: the preprocessor cannot read this"),
        ('#if "a"[0]\n#endif', "bad.c:1:1: expected an integer constant"),
        pytest.param(f"#if {'(' * 300}1{')' * 300}\n#endif", f"at most {limits.NESTING} deep", id="brackets"),
        ("#define F(a) a\nint x = F(1, 2);", "bad.c:2:1: macro F requires 1 arguments"),
        ("int x = @;", "bad.c:1:9: unexpected character '@'"),
        ("int x = 1;\nint x = 2;", "bad.c:2:5: 'x' is defined twice"),
        ('_Static_assert(sizeof(int) == 8, ""); int main() {}', "bad.c:1:1: this static assertion fails"),
        ("int a[70000]; int main() { a[0] = 1; }", f"from 1 to {limits.PROGRAM_CELLS}"),
        ("int main() { malloc(1 << 30); }", f"limit of {8 * limits.PROGRAM_CELLS} bytes"),
        ("int main() { for (int i = 0; i < 5000; i++) malloc(1); }", f"limit of {limits.OBJECTS} objects"),
        ("void *f(void *p) { pthread_t t; pthread_create(&t, 0, f, 0); } int main() { f(0); }", "limit of 256"),
        pytest.param(BOMB, "limit of 5000 tokens", id="macros"),
        pytest.param(TYPES, f"limit of {limits.NESTING}", id="typedefs"),
    ],
)
def test_errors_and_limits(text, message, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "EXPANSION", 5000)
    (file := tmp_path / "bad.c").write_text(text)
    with pytest.raises(LitmusgenError, match=re.escape(message)):
        resolve("rc11").answer(load(file), Options())


def test_damaged_programs_give_an_answer_or_a_located_error(seeds=range(150)):
    files = [*SEQUENTIAL, *(HERE / "concurrent" / f"{name}.c" for name in ("mcs", "reference_count", "assumption"))]
    texts = [re.findall(r"\w+|\s+|.", file.read_text()) for file in files]
    kinds = set()
    for seed in seeds:
        chance = random.Random(seed)
        words = list(chance.choice(texts))
        for _ in range(chance.randint(1, 2)):
            at = chance.choice([at for at, word in enumerate(words) if not word.isspace()])
            alike = [each for each in chance.choice([words, *texts]) if each[0].isalpha() == words[at][0].isalpha()]
            words[at : at + chance.choice([0, 1, 1, 1, 4])] = chance.choices(alike, k=chance.choice([0, 1, 1, 1]))
        try:
            resolve("rc11").answer(parse_text("".join(words), str(files[-1].with_name("damaged.c"))), Options())
            kinds.add("answer")
        except UnsupportedError as error:
            assert "line " in str(error) or "limit" in str(error), seed
        except LitmusgenError as error:
            assert re.search(r"\.[ch]:\d+:\d+: |no function 'main'", str(error)), seed
            kinds.add("error")
    assert kinds == {"answer", "error"}


@pytest.mark.parametrize("name", ["asm:aarch64/gcc", "asm:x86_64/clang/O0", "asm:riscv64/gcc"])
def test_machine_code(name):
    available(name)
    spinlock = HERE.parents[1] / "examples" / "spinlock.c"
    for file in (spinlock, SEQUENTIAL[0], HERE / "concurrent" / "mcs.c"):
        assert summary(answer(name, load(file))) == CORRECT
    assert answer(name, load(spinlock, "RELAXED")).flags == (set() if "x86" in name else {"assertion-failed"})
    assert [each.line for each in answer(name, load(spinlock, "FORGETFUL")).waits] == [42, 15]


def test_the_host():
    available("host:gcc")
    for file in (*SEQUENTIAL, HERE / "concurrent" / "queue.c"):
        assert answer("host:gcc", load(file), samples=5).states == {("hold",)}
    failing = program("pthread_join(t0, 0); assert(x == 1);", "atomic_int x;", "x = 2;")
    result = answer("host:gcc", failing, samples=5)
    assert (result.states, result.flags) == ({("fail",)}, {"assertion-failed"})
