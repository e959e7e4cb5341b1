"""Results in the form of herd7's log, for the scripts that read it."""

from __future__ import annotations

import re

from litmusgen.compare.calls import Heading
from litmusgen.compare.plans import Answers
from litmusgen.compare.sides import Side
from litmusgen.engines.results import state_text
from litmusgen.errors import printable
from litmusgen.report.layout import in_order

_KINDS = {"exists": "Allowed", "~exists": "Forbidden", "forall": "Required"}
_LOCATION = re.compile(r"(?<![\w:.\[])[A-Za-z_][\w.\[\]]*(?=!?=)")


class RunHerd:
    """A result that is not ok has no block, as in herd7."""

    def add(self, answers: Answers) -> str:
        heading = answers.heading
        return "".join(_block(heading, side) for side in answers.sides if heading and side.result.ok)

    def end(self) -> str:
        return ""


def _as_herd7(key: str) -> str:
    return key if ":" in key or key.endswith("]") else f"[{key}]"


def _block(heading: Heading, side: Side) -> str:
    result, (name, quantifier, condition) = side.result, heading
    keys = tuple(_as_herd7(key) for key in result.keys)
    states = in_order(result.states or ())
    positive, negative = result.positive, result.negative
    valid = {"exists": positive > 0, "~exists": positive == 0, "forall": negative == 0}[quantifier]
    # herd7 counts witnesses for the whole condition, and observations for its proposition.
    witnesses = (negative, positive) if quantifier == "~exists" else (positive, negative)
    verdict = "Undef" if result.undefined and not result.merely_flagged else "Ok" if valid else "No"
    bracketed = _LOCATION.sub(lambda found: _as_herd7(found[0]), condition)
    lines = [
        f"Test {name} {_KINDS[quantifier]}",
        f"States {len(states)}",
        *(state_text(keys, state) for state in states),
        ("Loop " if result.loop_bound else "") + verdict,
        "Witnesses",
        "Positive: {} Negative: {}".format(*witnesses),
        *(f"Flag {flag}" for flag in sorted(result.flags)),
        f"Condition {quantifier} ({bracketed})",
        f"Observation {name} {result.observation.title()} {positive} {negative}",
        f"Time {name} {side.seconds:.2f}",
        # herd7's form says that there are no other states.
        *(["Coverage=sampled"] if side.sampled else ["Coverage=examples"] if result.endless else []),
    ]
    return printable("\n".join(lines)) + "\n\n"
