"""litmusgen corpus"""

import click


@click.group("corpus")
def command() -> None:
    """Build a conformance corpus, or hold an implementation to one."""
