"""The work of `litmusgen run`."""

from __future__ import annotations

from collections.abc import Sequence

from litmusgen.compare.plans import OraclePool
from litmusgen.console.choosing import chosen_oracles
from litmusgen.console.printing import Format, stream, with_mismatches
from litmusgen.console.process import status_of
from litmusgen.console.streams import tell
from litmusgen.engines.options import Options
from litmusgen.errors import LitmusgenError, Status, suggestion
from litmusgen.oracles.inputs import find_tests, with_own_model, with_preprocessing
from litmusgen.oracles.registry import resolve
from litmusgen.records import replace
from litmusgen.report.run_text import RunText
from litmusgen.report.totals import EVENTS, Totals

_TEXTS_KEPT = 2000  # the tests of a larger run are read twice, to save memory


def run(
    paths: Sequence[str],
    patterns: Sequence[str],
    form: str,
    options: Options,
    check_result: bool = False,
    fail_on: Sequence[str] = (),
    defines: Sequence[str] = (),
    folders: Sequence[str] = (),
    jobs: int | None = None,
) -> int:
    """Returns the exit status."""
    files, totals = find_tests(paths), Totals(check_result, fail_on)
    defaults = [] if patterns else [with_own_model(file, len(files) <= _TEXTS_KEPT) for file in files]
    oracles = chosen_oracles(patterns or sorted({model for _, model in defaults}), keep_missing=form == "json")
    if fail_on:
        _require_reported(fail_on, oracles)
    output = RunText(totals) if form == "text" else _for_programs(form, check_result, fail_on)
    is_one_question = len(files) == len(oracles) == 1 and resolve(oracles[0]).is_self_contained
    with OraclePool(jobs, inline=is_one_question and jobs is None) as pool:
        inputs, options = with_preprocessing(files, defines, folders), replace(options, count=form == "herd")
        tests = totals.count(pool.run(inputs, oracles, options) if patterns else pool.run_each(defaults, options))
        if form == "herd":  # herd7's log has no place for failures and mismatches
            stream(with_mismatches(tests) if check_result else tests, len(files), output, set(Status) - {Status.OK})
        else:
            stream(tests, len(files), output)
    tell(*(f"failed: {each}" for each in totals.failures))
    return status_of(totals)


def _require_reported(fail_on: Sequence[str], oracles: Sequence[str]) -> None:
    of_each = [resolve(name).flags for name in oracles]
    if None in of_each:  # an outside tool may report anything
        return
    known = sorted({*EVENTS, *(flag for flags in of_each for flag in flags or ())})
    for name in fail_on:
        if name not in known:
            hint = suggestion(name, known) or f"; they know {', '.join(known)}"
            raise LitmusgenError(f"--fail-on: these oracles never report '{name}'{hint}")


def _for_programs(form: str, check_result: bool, fail_on: Sequence[str]) -> Format:
    if form == "junit":
        from litmusgen.report.junit import RunJunit

        return RunJunit(check_result, fail_on)
    if form == "herd":
        from litmusgen.report.herd import RunHerd

        return RunHerd()
    from litmusgen.report.json_lines import RunJson

    return RunJson(check_result)
