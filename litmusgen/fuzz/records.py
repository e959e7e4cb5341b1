"""What a campaign keeps, and its JSON form in the store. A store may come from elsewhere, so nothing is pickled."""

from __future__ import annotations

import dataclasses
import itertools
import json
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from litmusgen.compare.diff import Kind
from litmusgen.compare.disagreement import Disagreement, Example
from litmusgen.compare.sides import Reason, Side
from litmusgen.engines.results import Coverage, Observation, Result, Wait
from litmusgen.errors import Status
from litmusgen.records import fields_of
from litmusgen.source import SourceWarning
from litmusgen.toolchains.blame import Blame


class PairCount(NamedTuple):
    left: str
    right: str
    kind: Kind
    reason: Reason | None  # if the kind is inconclusive
    tests: int
    message: str  # of the first such test, if inconclusive
    text: str  # that test


@dataclass(slots=True)
class Finding:
    """One cause of disagreement, and the smallest test that shows it."""

    number: int  # from 1
    disagreement: Disagreement
    example: Example
    original: str  # the test that was shrunk to the example
    first_test: int  # how many tests had run when the cause was first seen
    versions: dict[str, str]
    count: int = 1  # of the tests put down to this cause
    shrunk: bool = False  # False if shrinking has not ended
    known: bool = False  # a baseline has this cause
    exhibits: dict[str, str] = field(default_factory=dict)  # for a compiler's fault: files for a bug report

    @property
    def blame(self) -> list[Blame]:
        return sorted(self.example.side(self.disagreement.weaker).blame)


def finding_to_json(finding: Finding) -> str:
    record = {each.name: getattr(finding, each.name) for each in dataclasses.fields(finding)}
    text, left, right = finding.example
    example = {"text": text, "sides": [_side_record(left), _side_record(right)]}
    return json.dumps(record | {"disagreement": finding.disagreement._asdict(), "example": example})


def finding_from_json(text: str) -> Finding:
    record = json.loads(text)
    disagreement = Disagreement(**record["disagreement"] | {"kind": Kind(record["disagreement"]["kind"])})
    example = Example(record["example"]["text"], *map(_side, record["example"]["sides"]))
    return Finding(**record | {"disagreement": disagreement, "example": example})


def _side_record(side: Side) -> dict[str, object]:
    result = side.result
    record = {name: getattr(result, name) for name in fields_of(Result) if name != "sequences"}
    record |= {name: list(record[name] or ()) for name in ("states", "flags", "thin_air")}
    record |= {name: list(record[name].items()) for name in ("histogram", "evidence")}
    return {
        "oracle": side.oracle,
        "model": side.model,
        "result": record,
        "probed": list(side.probed.items()),
        "blame": sorted(side.blame),
    }


def _side(record: dict[str, Any]) -> Side:
    def by_state(pairs: list[Any]) -> dict[Any, Any]:
        return {tuple(state): value for state, value in pairs}

    result = record["result"]
    kinds = {"status": Status, "coverage": Coverage, "observation": Observation, "keys": tuple, "notes": tuple}
    result |= {name: kind(result[name]) for name, kind in kinds.items()}
    result |= {name: frozenset(map(tuple, result[name])) for name in ("states", "thin_air")}
    result |= {name: by_state(result[name]) for name in ("histogram", "evidence")}
    result["flags"] = frozenset(result["flags"])
    result["warnings"] = tuple(itertools.starmap(SourceWarning, result.get("warnings", ())))
    result["waits"] = tuple(itertools.starmap(Wait, result.get("waits", ())))
    blame = frozenset(Blame(*each)._replace(instructions=tuple(each[3])) for each in record.get("blame", ()))
    return Side(record["oracle"], record["model"], Result(**result), probed=by_state(record["probed"]), blame=blame)
