"""The flags that name the applicant's and the reviewer's files of decisions."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import click

_Command = TypeVar("_Command", bound=Callable[..., None])
# An unreadable file is bad input, which the outputs must show, and no usage error.
_PATH = click.Path(path_type=Path, readable=False)
_HELP = {"--review": "The reviewer's decisions on them.", "--dispositions": "The applicant's justifications."}


def decision_options(command: _Command) -> _Command:
    """Give a command the arguments `dispositions` and `review`."""
    for flag, text in _HELP.items():
        command = click.option(flag, metavar="FILE", type=_PATH, multiple=True, callback=_one, help=text)(command)
    return command


def _one(context: click.Context, option: click.Parameter, files: tuple[Path, ...]) -> Path | None:
    """Were only the last one read, a rejection in the first would be dropped in silence."""
    if len(set(files)) > 1:
        mend = "Name the applicant's with --dispositions, and the reviewer's with --review."
        raise click.UsageError(f"--{option.name} takes one file. {mend}")
    return files[0] if files else None
