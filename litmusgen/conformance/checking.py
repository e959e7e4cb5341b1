"""Holds an oracle to the answers that a manifest gives for one model."""

from __future__ import annotations

import fnmatch
from collections.abc import Iterator, Sequence

from litmusgen.compare import calls
from litmusgen.compare.diff import Comparison, Kind
from litmusgen.compare.plans import Answers, OraclePool
from litmusgen.compare.sides import Reason, Side
from litmusgen.conformance.folder import Corpus
from litmusgen.conformance.manifest import Entry, compare_recorded
from litmusgen.engines.options import Options
from litmusgen.engines.results import Result, State
from litmusgen.errors import LitmusgenError, Status, printable
from litmusgen.oracles.model_table import model_table
from litmusgen.records import replace
from litmusgen.source import Source


def matching(corpus: Corpus, patterns: Sequence[str]) -> list[Entry]:
    """The entries whose files match a pattern, or all of them if none is given."""
    files = set() if patterns else set(corpus.sources)
    for pattern in patterns:
        if not (found := [file for file in corpus.sources if fnmatch.fnmatchcase(file, pattern)]):
            example = corpus.manifest.entries[0].file
            raise LitmusgenError(printable(f"no test of the corpus matches '{pattern}'; one is {example}"))
        files.update(found)
    return [entry for entry in corpus.manifest.entries if entry.file in files]


def check(
    pool: OraclePool, corpus: Corpus, entries: Sequence[Entry], model: str, oracle: str, options: Options
) -> Iterator[Answers]:
    """For each entry, the manifest's side, the oracle's side, and their one comparison."""
    options = replace(options, unroll=corpus.manifest.unroll)
    answered = [corpus.sources[entry.file] for entry in entries if entry.answers[model].ok]
    stream = pool.run(answered, [oracle], options)
    for entry in entries:
        source = corpus.sources[entry.file]
        expected = Side(f"manifest:{model}" if model == oracle else model, model, entry.answers[model])
        if expected.result.ok:
            answers = next(stream)
        else:
            unasked = Side(oracle, None, Result(Status.UNSUPPORTED, f"not run, since {model} has no answer"))
            answers = Answers(source, calls.heading(source), [unasked])
        (found,) = answers.sides
        expected.result = _keyed_as(expected.result, found.result.keys)
        is_implementation = found.model is None
        if found.model != model:  # another model is held like any implementation: it may be stronger
            found.model = None
        comparison = _compared(expected, found)
        if is_implementation and comparison.disputed:
            why = _interleaving(comparison.disputed, found.result.keys, entry, model) or _caveat(
                pool, source, model, options
            )
            if why:
                comparison = Comparison(*comparison[:2], Kind.INCONCLUSIVE, reason=Reason.UNSUPPORTED, message=why)
        if comparison.kind is Kind.VIOLATION and comparison.disputed and not found.result.evidence:
            (again,) = pool.run([source], [oracle], replace(options, evidence=True))
            found.result = replace(found.result, evidence=again.sides[0].result.evidence)
        yield replace(answers, sides=[expected, found], comparisons=[comparison])


def _keyed_as(recorded: Result, keys: tuple[str, ...]) -> Result:
    """A manifest may list the same keys in another order, as those of earlier releases do for some registers."""
    if keys == recorded.keys or sorted(keys) != sorted(recorded.keys):
        return recorded
    positions = [recorded.keys.index(key) for key in keys]
    states, thin_air = (
        frozenset(tuple(state[at] for at in positions) for state in each or ())
        for each in (recorded.states, recorded.thin_air)
    )
    return replace(recorded, keys=keys, states=states, thin_air=thin_air)


def _interleaving(states: frozenset[State], keys: tuple[str, ...], entry: Entry, model: str) -> str | None:
    """C11's rule of visible side effects can remove every execution that has a race, and the race with them."""
    sequential = entry.answers.get("sc")
    if sequential and states <= (_keyed_as(sequential, keys).states or frozenset()):
        return f"{model} rules out an interleaving of the threads, which no implementation can avoid"
    return None


def _caveat(pool: OraclePool, source: Source, model: str, options: Options) -> str | None:
    """Why `diff` would accuse no implementation on this test. A manifest does not record that."""
    if model not in model_table():
        return None
    (answers,) = pool.run([source], [model], options)
    caveat = answers.sides[0].result.caveat
    return f"{model}: {caveat}" if caveat else None


def _compared(expected: Side, found: Side) -> Comparison:
    if found.result.ok and expected.result.ok and found.result.keys != expected.result.keys:
        shown, listed = (" ".join(side.result.keys) for side in (found, expected))
        found.result = Result(Status.ERROR, f"the test shows [{shown}], but the manifest has the keys [{listed}]")
    return compare_recorded(expected, found)
