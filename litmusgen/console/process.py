"""The start and the end of a command's process."""

from __future__ import annotations

import atexit
import gc
import sys
from collections.abc import Callable
from typing import TYPE_CHECKING

from litmusgen.console.streams import guard_streams, stdout_error, tell
from litmusgen.errors import LitmusgenError
from litmusgen.runner.tuning import tune_process

if TYPE_CHECKING:
    from litmusgen.report.totals import Totals

FOUND, TROUBLE, INTERRUPTED = 1, 2, 130  # exit statuses


def exit_status(command: Callable[[], int]) -> int:
    """Runs it. Whatever goes wrong must not end in 1, which scripts read as "disagreements found"."""
    tune_process()
    atexit.register(gc.freeze)  # or Python would look for cycles among the modules at the end
    guard_streams()
    status = TROUBLE
    try:
        status = command()
    except KeyboardInterrupt:
        return INTERRUPTED
    except LitmusgenError as error:
        tell(str(error))
    except OSError as error:
        tell(f"{error.filename or 'litmusgen'}: {error.strerror or error}")
    except Exception:
        import traceback

        tell(f"{traceback.format_exc()}This is a bug in litmusgen.")
    lost = stdout_error()
    if lost and not isinstance(lost, BrokenPipeError):  # a reader such as `head` means to stop early
        tell(f"stdout: {lost.strerror}")
    return TROUBLE if lost else status


def status_of(totals: Totals) -> int:
    """As for diff(1), trouble outranks findings."""
    sys.stdout.flush()  # so that a message follows the report
    if totals.in_vain:
        tell(totals.in_vain)
    return TROUBLE if totals.trouble else FOUND if totals.found else 0
