"""`seischeck check`."""

from pathlib import Path

import click

from checker.engine.verdict import EXIT_CODES
from checker.errors import InputError
from checker.output import json_file, terminal
from checker.output.files import STANDARD_OUTPUT, write_output
from checker.result import concluded
from checker.run import Request, run_check


@click.command("check")
@click.argument("package", type=click.Path(path_type=Path))
@click.option("--json", "json_path", metavar="FILE", help="Write the result as JSON; - is standard output.")
@click.option("--ruleset", "rulesets", metavar="NAME_OR_FILE", multiple=True, help="Replaces the manifest's choice.")
@click.option("--scope", metavar="TOPIC|all", multiple=True, help="Replaces the manifest's choice.")
@click.option("--dispositions", type=click.Path(path_type=Path), help="A reviewer's decisions on findings.")
def command(
    package: Path, json_path: str | None, rulesets: tuple[str, ...], scope: tuple[str, ...], dispositions: Path | None
) -> None:
    """Checks PACKAGE: a manifest, a folder that holds package.yaml, or a zip of that folder."""
    touched: list[Path] = []
    result = run_check(package, Request(rulesets, scope, dispositions), touched)
    if json_path:
        try:
            write_output(json_path, json_file.render(result), touched)
        except InputError as refusal:
            result = concluded(result, refusal.problems)
    terminal.print_summary(result, stderr=json_path == STANDARD_OUTPUT)
    raise click.exceptions.Exit(EXIT_CODES[result["verdict"]])
