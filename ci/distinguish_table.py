"""Writes the table of docs/results/models.md: for each two C models, a smallest test that separates them.

It makes the searches of `litmusgen distinguish --events`, in the same order. To keep the list of tests short, a test
that is in it already is taken wherever it has the right size. The tests go to docs/results/between.
"""

from __future__ import annotations

import argparse
import itertools
import re
import time
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from litmusgen.compare.diff import compare
from litmusgen.compare.sides import Side
from litmusgen.engines.options import Options
from litmusgen.files import write_whole
from litmusgen.generate.chains.family import Chains
from litmusgen.generate.exhaustive.spaces import shapes
from litmusgen.generate.exhaustive.views import model_named, reads_source
from litmusgen.generate.features import features
from litmusgen.generate.files import uniquely_named
from litmusgen.generate.templates import load_template
from litmusgen.languages import parse_text, print_test
from litmusgen.oracles.model_table import model_table
from litmusgen.runner.pool import Pool
from litmusgen.search.compositions import compositions
from litmusgen.search.exhausting import OutOfTime, in_workers, separating

ROOT = Path(__file__).resolve().parents[1]
PAGE, TESTS = ROOT / "docs" / "results" / "models.md", ROOT / "docs" / "results" / "between"
EVENTS, EVENTS_WITH_CHAINS = 6, 4

Pair = tuple[str, str]


class Cell(NamedTuple):
    size: str  # events, or L and links. Without a test, the size up to which there is none
    text: str | None = None


@cache
def side(model: str, text: str) -> Side:
    return Side(model, model, model_named(model).run(_parsed(text)))


_parsed = cache(parse_text)


def separates(pair: Pair, text: str) -> bool:
    return compare(side(pair[0], text), side(pair[1], text)).disagrees


def has_chains(pair: Pair) -> bool:
    return any(reads_source(model_named(model)) for model in pair)


def by_executions(pool: Pool, pair: Pair, known: list[Cell], seconds: float, *without: str) -> Cell:
    without, most = ((*without, "consume"), EVENTS_WITH_CHAINS) if has_chains(pair) else (without, EVENTS)
    until = time.monotonic() + seconds
    for size in range(1, most + 1):
        for cell in known:
            if (
                cell.text
                and cell.size == str(size)
                and features(_parsed(cell.text)).isdisjoint(without)
                and separates(pair, cell.text)
            ):
                return cell
        try:
            (example,) = in_workers(pool, [partial(separating, pair, without, shapes(size), Options())], until)
        except OutOfTime:
            pool.close()
            return Cell(str(size - 1))
        if example:
            known.append(Cell(str(size), example.text))
            return known[-1]
    return Cell(str(most))


def by_compositions(pairs: list[Pair], seconds: float) -> Iterator[tuple[Pair, Cell]]:
    """A later cell of a pair replaces an earlier one."""
    family, until = load_template("chains").family, time.monotonic() + seconds
    assert isinstance(family, Chains)
    for links in itertools.count():
        for source in compositions(family, links):
            if not pairs or time.monotonic() > until:
                return
            found = [pair for pair in pairs if separates(pair, source.text)]
            yield from ((pair, Cell(f"L{links}", source.text)) for pair in found)
            pairs = [pair for pair in pairs if pair not in found]
        yield from ((pair, Cell(f"L{links}")) for pair in pairs)


def tables(models: list[str], cells: dict[Pair, Cell], no_rcu: dict[Pair, Cell], names: dict[str, str]) -> list[str]:
    def shown(size: str, text: str | None) -> str:
        return f"[{size}][t{list(names).index(text) + 1}]" if text else f"none to {size}"

    def entry(pair: Pair) -> str:
        return "; ".join(shown(*each[pair]) for each in (cells, no_rcu) if pair in each)

    lines = ["| | " + " | ".join(map(str, range(1, len(models)))) + " |", "| --- |" + " --- |" * (len(models) - 1)]
    for row, model in enumerate(models):
        entries = [entry((other, model)) for other in models[:row]] + [""] * (len(models) - 1 - row)
        lines.append(f"| {row + 1}. `{model}` | {' | '.join(entries)} |")
    return [*lines, "", *(f"[t{at}]: between/{name}.litmus" for at, name in enumerate(names.values(), 1))]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--seconds", type=float, default=8, help="for the executions of one pair; eight times that for all chains"
    )
    seconds = parser.parse_args().seconds
    models = [name for name in model_table() if name == "sc" or model_named(name).dialect == "c11"]
    models.sort(key=lambda name: reads_source(model_named(name)))
    cells: dict[Pair, Cell] = {}
    known: list[Cell] = []
    by_files: dict[object, Cell] = {}  # without consume loads, proposals that share a cat file are one model
    with Pool(1) as pool:
        for pair in itertools.combinations(models, 2):
            key = has_chains(pair), frozenset(model_table()[each].file for each in pair)
            if key not in by_files:
                by_files[key] = by_executions(pool, pair, known, seconds)
                print(*pair, by_files[key].size, "found" if by_files[key].text else "none", flush=True)
            cells[pair] = by_files[key]
        flagged = [pair for pair, cell in cells.items() if cell.size == "1" and not has_chains(pair)]
        no_rcu = {pair: by_executions(pool, pair, known, seconds, "rcu") for pair in flagged}
    cells |= by_compositions([pair for pair, cell in cells.items() if has_chains(pair) and not cell.text], 8 * seconds)
    texts = list(dict.fromkeys(cell.text for cell in (*cells.values(), *no_rcu.values()) if cell.text))
    tests = list(uniquely_named(map(_parsed, texts)))
    for path in TESTS.glob("*.litmus"):
        path.unlink()
    for test in tests:
        write_whole(TESTS / f"{test.name}.litmus", print_test(test).encode())
    table = "\n".join(tables(models, cells, no_rcu, {text: test.name for text, test in zip(texts, tests, strict=True)}))
    marked = re.compile(r"(?s)(<!-- Written by ci/distinguish_table.py -->\n).*")
    write_whole(PAGE, marked.sub(lambda match: f"{match[1]}\n{table}\n", PAGE.read_text()).encode())


if __name__ == "__main__":
    main()
