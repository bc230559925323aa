"""The `gondomar` command."""

import io
import sys
from importlib.metadata import version
from typing import Annotated

import typer

from gondomar.cli import authorities, building, editing, printing, releasing
from gondomar.model import UsageError

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
app.add_typer(building.app)
app.add_typer(editing.app)
app.add_typer(printing.app)
app.add_typer(releasing.app)
app.add_typer(authorities.app, name="authorities")


def _version(asked: bool) -> None:
    if asked:
        print(f"gondomar {version('gondomar')}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Print it and stop.")
    ] = False,
) -> None:
    """From a MARC catalogue, TEI transcriptions and scans to a static scholarly edition."""


def main() -> None:
    # What is piped or redirected is UTF-8 whatever the locale, like every file that we write.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    try:
        app(prog_name="gondomar")
    except UsageError as error:
        print(f"gondomar: {error}", file=sys.stderr)
        sys.exit(2)
