"""The `lexnet` program: finds the commands, and turns failures into one message."""

import importlib
import io
import logging
import os
import pkgutil
import sys
from typing import Annotated

import typer

from lexnet.ldb.errors import LexnetError
from lexnet.services.cli import commands
from lexnet.services.cli.terminal import Notices, say

_PANELS = (
    "Dictionaries",
    "Questions",
    "Definitions",
    "Taxonomy",
    "Across dictionaries",
    "Translation",
    "Running",
)


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"lexnet {version('lexnet')}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Show the version.")
    ] = False,
) -> None:
    """Dictionaries as a lexical knowledge network in Neo4j. New here? Run `lexnet demo`."""


def command_names() -> list[str]:
    return [module.name.replace("_", "-") for module in pkgutil.iter_modules(commands.__path__)]


def build_app(wanted: str | None = None) -> typer.Typer:
    """The command line; with only the wanted command if there is one, so that it starts fast."""
    app = typer.Typer(
        name="lexnet",
        callback=_root,
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    names = command_names()
    modules = {
        name: importlib.import_module(f"{commands.__name__}.{name.replace('-', '_')}")
        for name in ([wanted] if wanted in names else names)
    }
    for name, module in sorted(modules.items(), key=lambda item: _PANELS.index(item[1].PANEL)):
        if hasattr(module, "app"):
            app.add_typer(module.app, name=name, rich_help_panel=module.PANEL)
        else:
            app.command(name, rich_help_panel=module.PANEL)(module.command)
    return app


def main(arguments: list[str] | None = None) -> None:
    arguments = sys.argv[1:] if arguments is None else arguments
    _set_up_streams()
    try:
        build_app(arguments[0] if arguments else None)(arguments, prog_name="lexnet")
    except LexnetError as error:
        say(f"error: {error}")
        sys.exit(1)
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough; Python must not flush to it again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        say(f"error: {place}{error.strerror or error}")
        sys.exit(1)


def _set_up_streams() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A pipe on Windows would get the legacy code page.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    notices = logging.getLogger("lexnet")
    notices.setLevel(logging.INFO)
    notices.handlers = [Notices()]
    # The driver logs each fault that lexnet goes on to explain.
    logging.getLogger("neo4j").handlers = [logging.NullHandler()]
