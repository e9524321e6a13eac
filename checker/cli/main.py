"""The `seischeck` command. Each subcommand is a module, imported only when it is called."""

import gc
import importlib
import os
import sys
from typing import Any, NoReturn

import click

from checker.errors import InputError, is_disk_full, write_problem
from checker.output.streams import guard_standard_streams
from checker.output.words import inert
from checker.statuses import EXIT_CODES
from checker.version import __version__

_COMMANDS = {
    "check": "Check packages, and write the report.",
    "open": "Show a package's report in the browser, and follow its changes.",
    "init": "Start a package from the files in a folder.",
    "convert": "Write a manifest as a workbook, or a workbook as a manifest.",
    "example": "Write an example package into a new folder.",
    "match": "Match recorded seeds until they meet the time-history rules.",
    "spectrum": "Compute the response spectrum of one record.",
    "design-spectrum": "Compute the ASCE 43-05 design spectrum from hazard files.",
    "logic": "Compute the top event's probability in an Open-PSA fault tree.",
    "rules": "List the rules.",
    "explain": "Show one rule in full.",
    "dispositions": "Write the file in which to sign decisions.",
    "diff": "Show what changed between two results.",
    "verify": "Confirm that a result belongs to a package.",
    "selftest": "Run every rule's examples and the published cases.",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = importlib.import_module(f"checker.cli.{cmd_name.replace('-', '_')}").command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(_COMMANDS.items()))

    def invoke(self, ctx: click.Context) -> Any:
        """Python and click would end these with exit code 1, which a gate reads as a verdict."""
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit):
            raise
        except InputError as refusal:
            _stop(*map(str, refusal.problems))
        except (KeyboardInterrupt, click.Abort):
            _stop("Interrupted.")
        except Exception as error:
            if is_disk_full(error):
                _stop(str(write_problem(error, getattr(error, "filename", None))))
            _stop(f"seischeck itself failed ({type(error).__name__}: {error}). Please report it.")


def _stop(*messages: str) -> NoReturn:
    for message in messages:
        click.echo(f"ERROR    {inert(message)}", err=True)
    raise click.exceptions.Exit(EXIT_CODES["error"])


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(__version__, prog_name="seischeck")
def cli() -> None:
    """Checks a nuclear seismic design package against NRC SRP 3.7.1, ASCE 43-05 and the risk methods behind them.

    Exit codes: 0 pass, 1 fail, 2 error, 3 incomplete.
    """


def main() -> None:
    guard_standard_streams()
    # Read when NumPy loads: its idle threads then spin for 2^20 cycles, and not for a tenth of a second beside ours.
    os.environ.setdefault("OPENBLAS_THREAD_TIMEOUT", "20")
    try:
        cli(prog_name="seischeck")
    except InputError as refusal:  # --help and --version write before any command is invoked
        click.echo(f"ERROR    {refusal}", err=True)
        sys.exit(EXIT_CODES["error"])
    finally:
        gc.freeze()  # the process ends here, and Python's last search for garbage would add a tenth to a check
