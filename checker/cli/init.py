"""`seischeck init`."""

from pathlib import Path

import click

from checker.output.words import inert
from checker.package.starter.manifest import ROLES, write_manifest

_MOST_NAMED = 8


@click.command("init")
@click.argument("folder", metavar="[DIR]", default=".", type=click.Path(path_type=Path))
@click.option("--workbook", is_flag=True, help="Write package.xlsx, for Excel, in place of package.yaml.")
def command(folder: Path, workbook: bool) -> None:
    """Write a manifest that links to the records, spectra, hazard, soil and other tables in DIR and below.

    What the files do not say is asked there. An existing manifest is never overwritten.
    """
    path, started = write_manifest(folder, as_workbook=workbook)
    lines = [f"Wrote {path}."]
    for role, label in ROLES.items():
        if names := list(dict.fromkeys(one.sheet or one.file for one in started.tables if role in one.roles)):
            lines.append(f"  {label}: {_few(names)}")
    for reason in dict.fromkeys(started.left_out.values()):
        lines.append(f"Left out: {_few([name for name, own in started.left_out.items() if own == reason])}. {reason}")
    where = "listed on its first sheet" if workbook else "marked TODO"
    lines.append(f'Answer the {len(started.questions)} questions {where}, then run: seischeck check "{folder}"')
    click.echo("\n".join(map(inert, lines)))


def _few(names: list[str]) -> str:
    return "; ".join(names[:_MOST_NAMED]) + (f" and {len(names) - _MOST_NAMED} more" if names[_MOST_NAMED:] else "")
