"""Compiles the kernel."""

import os
import sys

from litmusgen.resources import checksum

FOLDER = os.path.dirname(os.path.abspath(__file__))
LIBRARY_VARIABLE = "LITMUSGEN_KERNEL"  # names another build, or with "none" turns the kernel off


def library_name() -> str:
    return f"kernel-{checksum((FOLDER,), ('.c', '.h'))}.so"


def build(target: str, *flags: str) -> str | None:
    """Returns why it could not."""
    import shlex
    import subprocess

    command = [*shlex.split(os.environ.get("CC", "cc")), "-std=gnu11", "-O3", "-shared", "-fPIC", "-fvisibility=hidden"]
    try:
        done = subprocess.run([*command, *flags, os.path.join(FOLDER, "kernel.c"), "-o", target], capture_output=True)
    except OSError as error:
        return f"cannot run {command[0]}: {error.strerror}"
    return done.stderr.decode(errors="replace") or "the compiler failed" if done.returncode else None


if __name__ == "__main__":
    sys.exit(build(os.path.join(FOLDER, library_name()), "-Wall", "-Wextra"))
