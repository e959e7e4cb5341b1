"""The instructions of each architecture, as herd7's tests spell them."""

from __future__ import annotations

import importlib
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from litmusgen.assembly.cpu import InstructionSet

MODELS = {"armv8": "armv8", "riscv": "rvwmo", "power": "power", "x86": "x86-tso"}  # by architecture

# By the first word of a test: a module here, and the name in it.
LANGUAGES = {
    "AArch64": ("aarch64_memory", "AARCH64"),
    "RISCV": ("riscv", "RISCV"),
    "PPC": ("ppc", "PPC"),
    "X86": ("x86", "X86"),
    "X86_64": ("x86", "X86_64"),
}


def model_for(language: str) -> str:
    return MODELS[instruction_set(language).architecture]


@cache
def instruction_set(language: str) -> InstructionSet:
    module, name = LANGUAGES[language]
    found: InstructionSet = getattr(importlib.import_module(f"{__name__}.{module}"), name)
    return found
