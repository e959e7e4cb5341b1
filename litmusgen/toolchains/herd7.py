"""Runs herd7."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from litmusgen.c import tree
from litmusgen.engines.results import Result
from litmusgen.errors import LitmusgenError, Status, UnsupportedError
from litmusgen.files import write_whole
from litmusgen.languages import layout_of, register_namer
from litmusgen.records import replace
from litmusgen.source import Source
from litmusgen.toolchains.logs import logged_result, read_blocks
from litmusgen.toolchains.tools import run_tool


def run_herd7(text: str, test: tree.Test, arguments: Sequence[str], timeout: float) -> Result:
    program = os.path.abspath(shutil.which("herd7") or "herd7")
    with tempfile.TemporaryDirectory() as folder:
        write_whole(Path(folder, "test.litmus"), text.encode())
        done = run_tool([program, *arguments, "test.litmus"], timeout, folder)
    if done is None:
        return Result(Status.TIMEOUT, f"no answer within {timeout:g} s")
    blocks = list(read_blocks(Source("the output of herd7", done.stdout)))
    if not blocks:
        raise _refusal(done.stderr or done.stdout, done.returncode)
    result = logged_result(blocks, layout_of(test), register_namer(test), "herd7", same_condition=True)
    return replace(result, tools={"herd7": f"{_version(program)} with {' '.join(arguments)}"})


@cache
def _version(program: str) -> str:
    done = run_tool([program, "-version"], 60)
    return done.stdout.partition(",")[0].strip() if done else "unknown"


def _refusal(output: str, status: int) -> LitmusgenError:
    """herd7 warns about a test that it cannot run, and fails on a model that it cannot load."""
    # Its places are in the text that we printed, which the user never sees.
    said = re.sub(r'(Warning: )?File "[^"]*test\.litmus"[^:]*: ', "", " ".join(output.split()))[:300]
    if status:
        return LitmusgenError(f"herd7 failed with status {status}: {said}")
    return UnsupportedError(f"herd7 cannot run this test: {said}")
