"""The `litmusgen` command."""

import os
import sys

from litmusgen.console.process import exit_status
from litmusgen.console.quick import plain_run


def main() -> None:
    if command := plain_run(sys.argv[1:]):
        status = exit_status(command)
        if "tempfile" in sys.modules:  # it may have a folder to remove at the end
            sys.exit(status)
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(status)  # freeing the modules would be a thirtieth of a small run
    from litmusgen import cli

    cli.main(prog_name="litmusgen")


if __name__ == "__main__":
    main()
