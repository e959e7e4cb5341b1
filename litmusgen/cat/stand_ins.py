"""The files of herd7's library that litmusgen supplies itself.

herd7's versions enumerate coherence orders and lock pairings in cat, or follow values through register events. The
engines do all that. A file of such a name that does none of it is the user's own, and is read.
"""

import re

from litmusgen.cat.tokens import read_tokens
from litmusgen.source import Source

STAND_INS = {  # each with a file of oracles/library, or with none
    **dict.fromkeys(("cos.cat", "cos-no-opt.cat", "cross.cat", "stdlib.cat", "aarch64show.cat"), ""),
    **dict.fromkeys(("cos-opt.cat", "cos-ok-opt.cat"), "coherence.cat"),
    **dict.fromkeys(("fences.cat", "x86fences.cat", "ppcfences.cat"), "barriers.cat"),
    "filters.cat": "directions.cat",
    "lock.cat": "locks.cat",
    "c11_cos.cat": "atomic-order.cat",
    "c11_los.cat": "no-mutexes.cat",
    "aarch64deps.cat": "arm-dependencies.cat",
    "enumerations.cat": "no-maintenance.cat",
}
INCLUDED_FIRST = {"aarch64deps.cat": "aarch64util.cat"}  # what the file that is stood in for would have read
_DONE_NATIVELY = re.compile(r"\bwith\s+\S+\s+from\s+(?!subsets)|\bmatch\s[^=]*\swith\s*\|\||\brf-reg\b")
_DIGESTS = {"aarch64deps.cat": "211c997108da1bf3"}  # of the versions in herdtools7 7.58


def needs_stand_in(text: str) -> bool:
    return bool(_DONE_NATIVELY.search(text))


def is_edited(name: str, source: Source) -> bool:
    """Whether the stand-in may mean something else than this copy. Comments and spacing do not count."""
    return name in _DIGESTS and _digest(source) != _DIGESTS[name]


def _digest(source: Source) -> str:
    from litmusgen.files import digest  # hashlib is slow to load, and few models come here

    return digest(" ".join(token.text for token in read_tokens(source)))
