"""From tests to linked machine code, many tests to a compiler call."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from litmusgen import limits
from litmusgen.c import tree
from litmusgen.c.emit.target import Style, global_name, operation_name, result_name, thread_name
from litmusgen.c.emit.unit import Unit, print_unit, scoped, translation_unit
from litmusgen.engines.options import Options
from litmusgen.errors import LitmusgenError
from litmusgen.memo import Recent
from litmusgen.toolchains.compilers import SHARE_FOR_COMPILER, Toolchain, build_in_halves, printable_tests
from litmusgen.toolchains.lifter.image import Image
from litmusgen.toolchains.lifter.linking import Linker
from litmusgen.toolchains.lifter.objects import ObjectFile
from litmusgen.toolchains.lifter.threads import result_address

_BATCH_SECONDS, _SECONDS_A_TEST = 2.0, 0.15  # a batch that takes longer may hold a hang, and is compiled test by test


class _Built(NamedTuple):
    file: ObjectFile
    scope: str


class _Batch:
    """One toolchain's latest objects, by their text."""

    def __init__(self, toolchain: Toolchain) -> None:
        self.toolchain = toolchain
        self._built: Recent[str, _Built] = Recent(2 * limits.BATCH)

    def prepare(self, templates: Sequence[str], timeout: float) -> None:
        templates = [each for each in templates if not self._built.renew(each)]
        timeout = min(timeout, _BATCH_SECONDS + _SECONDS_A_TEST * len(templates))
        with contextlib.suppress(LitmusgenError):  # `built` meets it again, and reports it
            build_in_halves(templates, partial(self._build, timeout=timeout))

    def built(self, template: str, timeout: float) -> _Built:
        if template not in self._built:
            self._build([template], timeout * SHARE_FOR_COMPILER)
        return self._built[template]

    def _build(self, templates: Sequence[str], timeout: float) -> None:
        scopes = {template: f"t{position}_" for position, template in enumerate(templates)}
        text = translation_unit("\n".join(scoped(*each) for each in scopes.items()))
        file = ObjectFile(self.toolchain.compile(text, timeout))
        for template, scope in scopes.items():
            self._built.keep(template, _Built(file, scope))


class Compiler:
    """With two toolchains, the first compiles the threads, and both compile each atomic operation."""

    def __init__(self, toolchains: Sequence[Toolchain]) -> None:
        self.toolchains = toolchains
        cplusplus = any(each.cplusplus for each in toolchains)
        self._style = Style(toolchains[0].plain, cplusplus, outlined=len(toolchains) > 1)
        self._units: dict[tuple[int, int], Unit] = {}  # by the test's identity, which its unit keeps alive
        self._batches = list(map(_Batch, toolchains))

    def unit(self, test: tree.Test, options: Options) -> Unit:
        return self._units.get((id(test), options.unroll)) or print_unit(test, False, self._style, options.unroll)

    def prepare(self, tests: Sequence[tree.Test], options: Options) -> None:
        units = printable_tests(tests, partial(self.unit, options=options))
        self._units = {(id(unit.target.test.syntax), options.unroll): unit for unit in units}
        for batch in self._batches:
            batch.prepare(list(dict.fromkeys(unit.template for unit in units)), options.timeout)

    def images(self, unit: Unit, options: Options) -> Iterator[Image]:
        """For the newest processor, and for the oldest if a library tells them apart."""
        built = [batch.built(unit.template, options.timeout) for batch in self._batches]
        yield (newest := self._link(unit, built, newest=True))
        if newest.asks_processor:
            yield self._link(unit, built, newest=False)

    def _link(self, unit: Unit, built: Sequence[_Built], newest: bool) -> Image:
        program, (file, scope) = unit.program, built[0]
        places = {global_name(name): each.address for name, each in program.memory.objects.items()}
        places |= {
            result_name(each): result_address(at) for at, each in enumerate(program.observed) if each.thread is not None
        }
        addresses = {scoped(name, each.scope): address for each in built for name, address in places.items()}
        linker = Linker(file, addresses, lambda: [path for each in self.toolchains for path in each.libraries], newest)
        image = linker.link([scoped(thread_name(number), scope) for number in range(len(program.threads))])
        for other, its_scope in built[1:]:
            for name in map(operation_name, range(len(unit.target.operations))):
                linker.offer(scoped(name, scope), other, scoped(name, its_scope))
        flags = " ".join(word for each in self.toolchains for word in each.command)
        image.atomic_pairs = bool(re.search(file.architecture.has_atomic_pairs, flags)) or (
            newest and image.asks_processor
        )
        return image
