"""How far an engine is asked to look."""

from litmusgen import limits
from litmusgen.records import Record, record


@record
class Options(Record):
    timeout: float = 60.0  # seconds for one test. The scheduler enforces it; engines pass it on to outside tools
    unroll: int = limits.DEFAULT_UNROLL
    verdict_only: bool = False
    samples: int | None = None  # simulators explore at random; the host runs this many instances
    seed: int = 0
    count: bool = False  # count every execution, as herd7's log does
    evidence: bool = False  # keep a trace or a disassembly for each state
