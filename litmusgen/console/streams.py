"""Standard streams that remember a failed write instead of raising it.

A closed pipe or a full disk behind stdout then cannot cost a command the files that it was asked to write.
"""

from __future__ import annotations

import io
import os
import sys
from typing import Any

from litmusgen.errors import printable


class _Descriptor(io.FileIO):
    error: OSError | None = None

    def write(self, data: Any) -> int:
        if self.error is None:
            try:
                return super().write(data)
            except OSError as error:
                self.error = error
        return len(data)


def guard_streams() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # it was closed before the start
            setattr(sys, name, stream := open(os.devnull, "w"))  # noqa: SIM115
        elif stream is getattr(sys, f"__{name}__"):
            buffer = io.BufferedWriter(_Descriptor(stream.fileno(), "w", closefd=False))
            by_line = stream.line_buffering or stream.write_through
            setattr(sys, name, stream := io.TextIOWrapper(buffer, stream.encoding, line_buffering=by_line))
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a file name need not be valid in any encoding


def stdout_error() -> OSError | None:
    """Why some of what was printed did not arrive."""
    sys.stdout.flush()
    descriptor = getattr(getattr(sys.stdout, "buffer", None), "raw", None)
    return descriptor.error if isinstance(descriptor, _Descriptor) else None


def tell(*lines: str) -> None:
    if lines:
        print(printable("\n".join(lines)), file=sys.stderr, flush=True)
