from __future__ import annotations

import os

import click

from litmusgen.cli import options as shared
from litmusgen.records import replace

_EXAMPLES = """\b
Examples:
  litmusgen report night
  litmusgen report night --html findings.html

\b
Exit status: 0 if the page was written, whatever it shows, 2 trouble.
"""


@click.command("report", epilog=_EXAMPLES)
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, readable=False))
@click.option(
    "--html", "page", metavar="FILE", type=click.Path(dir_okay=False), help="The page.  [default: DIR/report.html]"
)
@shared.jobs
@shared.timeout
def command(folder: str, page: str | None, jobs: int | None, timeout: float) -> None:
    """Write the findings of a `fuzz` campaign as one self-contained HTML page.

    For a folder of tests, use `diff --html FILE`.
    """
    from litmusgen.cli.illustrations import Illustrator
    from litmusgen.fuzz.summary import read_campaign
    from litmusgen.report.html.campaign import campaign_page
    from litmusgen.report.html.page import check_writable, write_page
    from litmusgen.report.layout import counted, one_line
    from litmusgen.runner.pool import usable_cores

    summary = read_campaign(folder)
    path = os.path.join(folder, "report.html") if page is None else page
    check_writable(path)
    illustrator = Illustrator(replace(summary.options, timeout=timeout), summary.started_in)
    contents = campaign_page(summary, illustrator.consider)
    illustrator.run(jobs or usable_cores())
    write_page(contents, path)
    click.echo(one_line(f"{path}: {counted(len(summary.findings), 'finding')} from {counted(summary.tests, 'test')}"))
