"""The oracles herd7:MODEL, which ask the user's own herd7."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from litmusgen.assembly.sets import MODELS, model_for
from litmusgen.assembly.tree import AssemblyTest
from litmusgen.engines.options import Options
from litmusgen.engines.results import Result
from litmusgen.errors import LitmusgenError, UnsupportedError, printable
from litmusgen.ir.program import all_paths
from litmusgen.oracles.oracle import Oracle
from litmusgen.records import replace

if TYPE_CHECKING:
    from litmusgen.c import tree, typed

KERNEL_FOLDER = "LITMUSGEN_LKMM"  # the environment variable that names a kernel's tools/memory-model
_KERNEL_SETTINGS = "linux-kernel.cfg"
_LIBRARY_MODELS = {"sc": "sc.cat", "c11": "c11_orig.cat", "rc11": "rc11.cat"}
_LIBRARY_MODELS |= {"armv8": "aarch64.cat", "rvwmo": "riscv.cat", "power": "ppc.cat", "x86-tso": "x86tso.cat"}
_ARCHITECTURES = {model: architecture for architecture, model in MODELS.items()}
_RCU = re.compile(r"rcu_read_(un)?lock|synchronize_rcu(_expedited)?")
_CONSUME_GAPS = {
    "rc11": "herd7's rc11.cat gives consume no ordering, where litmusgen's rc11 takes it as acquire.",
    "c11": "herd7's c11_orig.cat follows syntactic dependencies from a consume load, not the rules of C++11.",
}
_TEARING_GAP = "herd7's model lets an aligned access tear where others overlap it in part."
_UPDATE_GAP = "herd7's model lets an atomic instruction read from a store that comes after its own."
_PLAIN_STORE_GAP = "herd7's c11_orig.cat leaves plain stores out of coherence, so an atomic load can miss one."


def names() -> list[str]:
    return [f"herd7:{model}" for model in (*_LIBRARY_MODELS, "lkmm")]


def create(name: str) -> Oracle | None:
    model = name.partition(":")[2]
    if name in names():
        return Herd7(name, model, f"Your herd7 with {_LIBRARY_MODELS.get(model, 'the model of your kernel tree')}")
    if not model.endswith((".cat", ".cfg")):
        return None
    path = Path(model).resolve()
    if not path.is_file():
        raise LitmusgenError(printable(f"{model}: no such file, for the oracle {name}"))
    return Herd7(name, str(_cat_file(path)), "Your herd7 with a model of your own", path)


def _cat_file(path: Path) -> Path:
    """The model that a settings file chooses, so that `diff` knows it for the same as ours of that path."""
    chosen = re.findall(r"^model\s+(\S+)", path.read_text(errors="replace"), re.MULTILINE)
    return (path.parent / chosen[-1]).resolve() if path.suffix == ".cfg" and chosen else path


class Herd7(Oracle):
    def __init__(self, name: str, model: str, description: str, path: Path | None = None) -> None:
        self.name, self.model, self.description, self._path = name, model, description, path

    @property
    def _settings(self) -> Path | None:
        """The file that chooses the model, unless that is in herd7's own library."""
        return None if self.model in _LIBRARY_MODELS else self._path or _kernel_settings()

    @property
    def dialect(self) -> str | None:
        """A model that comes with macros is one for the kernel's primitives."""
        if self._settings is None:
            return _ARCHITECTURES.get(str(self.model), "c11")
        return "kernel" if self._path is None or self._settings.with_suffix(".def").is_file() else None

    @property
    def flags(self) -> None:
        return None

    def missing(self) -> str | None:
        if shutil.which("herd7") is None:
            return "herd7 is not on PATH; install herdtools7"
        if self._settings and not self._path and not (os.environ.get(KERNEL_FOLDER) and self._settings.is_file()):
            return f"set {KERNEL_FOLDER} to the tools/memory-model folder of a Linux tree"
        return None

    def arguments(self) -> list[str]:
        """What makes herd7 use this model."""
        path = self._settings
        if path is None:
            return ["-model", _LIBRARY_MODELS[str(self.model)]]
        arguments = ["-I", str(path.parent), "-conf" if path.suffix == ".cfg" else "-model", str(path)]
        for flag, beside in (("-bell", path.with_suffix(".bell")), ("-macros", path.with_suffix(".def"))):
            arguments += [flag, str(beside)] if path.suffix == ".cat" and beside.is_file() else []
        return arguments

    def answer(self, test: tree.Test, options: Options) -> Result:
        from litmusgen.c.check import check
        from litmusgen.languages import print_test
        from litmusgen.toolchains.herd7 import run_herd7

        if reason := self.missing():
            raise LitmusgenError(reason)
        if isinstance(test, AssemblyTest):
            arguments, notes = self._for_assembly(test, options)
        elif self.model in _ARCHITECTURES:
            raise UnsupportedError("this model is for assembly tests")
        else:
            arguments, notes = self.arguments(), self._caveats(check(test))
        text = print_test(replace(test, name="test", metadata=(), comments=()))
        result = run_herd7(text, test, [*arguments, "-unroll", str(options.unroll)], options.timeout)
        return replace(result, notes=(*notes, *result.notes))

    def _for_assembly(self, test: AssemblyTest, options: Options) -> tuple[list[str], tuple[str, ...]]:
        from litmusgen.assembly.lowering import lower_assembly
        from litmusgen.ir.program import ActionKind, all_actions

        own = model_for(test.language)
        if self.model not in ("sc", own) and (self._path is None or self.dialect == "kernel"):
            raise UnsupportedError(f"this model does not define {test.language} instructions; herd7:{own} does")
        arguments = (
            ["-model", "x86tso-mixed.cat"] if (self.model, test.language) == (own, "X86_64") else self.arguments()
        )
        try:
            program = lower_assembly(test, options.unroll)
        except LitmusgenError:  # herd7 may know more
            return arguments, ()
        notes = [_TEARING_GAP] if program.uncut and self.model in ("sc", "rvwmo", "power") else []
        updates = any(each.kind is ActionKind.RMW for each in all_actions(program.threads))
        notes += [_UPDATE_GAP] if updates and self.model in ("sc", "x86-tso") and own != "rvwmo" else []
        return [*arguments, *(["-variant", "mixed"] if program.uncut else [])], tuple(notes)

    def _caveats(self, test: typed.Test) -> tuple[str, ...]:
        """Refuses what herd7 would run with another meaning, and says where its model is knowingly not ours."""
        from litmusgen.c import typed

        nodes = list(test.nodes())
        if test.is_program or test.uses_services or any(isinstance(node, typed.Label) for node in nodes):
            raise UnsupportedError("herd7 has no main, goto, switch, assert or malloc")
        _refuse_other_meanings(test, nodes)
        calls = [node for node in nodes if isinstance(node, typed.PrimitiveCall)]
        orders = {call.primitive.order for call in calls if "order" in call.primitive.parameters}
        if any(isinstance(node, typed.Indirect) and node.order == "seq_cst" for node in nodes):
            raise UnsupportedError("herd7 takes an operator on an atomic object for a plain access")
        if self.dialect == "kernel" and orders:
            raise UnsupportedError("herd7 gives C's memory orders no meaning under the kernel's model")
        if self.dialect == "c11" and (function := next(filter(_RCU.fullmatch, (call.name for call in calls)), None)):
            raise UnsupportedError(f"herd7's {_LIBRARY_MODELS[str(self.model)]} ignores {function}")
        notes = [_CONSUME_GAPS[self.model]] if "consume" in orders and self.model in _CONSUME_GAPS else []
        plain = {
            node.target.address.syntax
            for node in nodes
            if isinstance(node, typed.Assign) and isinstance(node.target, typed.Indirect)
        }
        if self.model == "c11" and any(call.target and call.target.address.syntax in plain for call in calls):
            notes.append(_PLAIN_STORE_GAP)
        return tuple(notes)


def _refuse_other_meanings(test: typed.Test, nodes: Sequence[typed.Statement]) -> None:
    from litmusgen.c import typed
    from litmusgen.c.lowering.lower import lower
    from litmusgen.c.lowering.values import Detail

    scaled = [each for each in nodes if (arithmetic := getattr(each, "arithmetic", None)) and arithmetic.is_scaled]
    paths = all_paths(lower(test, detail=Detail.PROVENANCE).threads) if scaled else ()
    if any(not isinstance(each, typed.Binary) for each in scaled) or any(
        path.origin and path.origin.steps_pointer for path in paths
    ):
        raise UnsupportedError("herd7 counts pointer arithmetic in bytes, where C counts elements")
    if test.narrow_sizes and lower(test).uncut:
        raise UnsupportedError("herd7 ignores the size of an access in C")


def _kernel_settings() -> Path:
    return Path(os.environ.get(KERNEL_FOLDER, ""), _KERNEL_SETTINGS).resolve()
