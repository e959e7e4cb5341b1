"""The `litmusgen` command."""

import sys

from litmusgen.console.process import exit_status
from litmusgen.console.quick import plain_run


def main() -> None:
    if command := plain_run(sys.argv[1:]):
        sys.exit(exit_status(command))
    from litmusgen import cli

    cli.main(prog_name="litmusgen")


if __name__ == "__main__":
    main()
