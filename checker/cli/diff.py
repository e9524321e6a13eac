"""`seischeck diff`."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import click

from checker.output.words import inert
from checker.workflow.changes import changes
from checker.workflow.saved_result import load_result


@click.command("diff")
@click.argument("old", metavar="OLD.json", type=click.Path(path_type=Path))
@click.argument("new", metavar="NEW.json", type=click.Path(path_type=Path))
def command(old: Path, new: Path) -> None:
    """Shows what changed between two results: statuses, margins, inputs and rules.

    Exit codes: 0 nothing changed, 1 something changed, 2 error. They are no verdict.
    """
    before, after = load_result(old), load_result(new)
    sections = changes(before, after)
    echo_sections(sections)
    for label, result in (("Old", before), ("New", after)):
        click.echo(inert(f"{label} (seischeck {result['tool']['version']}): {result['verdict_line']}"))
    if not sections:
        click.echo("No status, margin, input or rule has changed.")
    raise click.exceptions.Exit(1 if sections else 0)


def echo_sections(sections: Mapping[str, Sequence[str]]) -> None:
    for title, lines in sections.items():
        click.secho(title, bold=True)
        click.echo("".join(f"  {inert(line)}\n" for line in lines))
