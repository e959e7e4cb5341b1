from __future__ import annotations

import click

from litmusgen.cli import options as shared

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
    from litmusgen.report.html.campaign import write_campaign_page

    click.echo(write_campaign_page(folder, page, jobs, timeout))
