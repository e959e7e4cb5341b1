"""Settings for a process that is litmusgen's own: a command, or a worker."""

import gc
import os


def tune_process() -> None:
    # Relations are bit arrays, so a pool of linear-algebra threads would only cost start-up time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(50_000, 20, 20)  # imports and the engines make many small objects and few cycles
