"""The `keelcheck` command."""

import argparse
import atexit
import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence

from compliance import __version__
from compliance.errors import KeelcheckError

EXIT_UNUSABLE = 2

# Each is a module of this package with `configure(parser)` and `run(arguments) -> exit code`.
# Only the one that is asked for is imported.
COMMANDS = {
    "check": "assess vessels",
    "example": "list the bundled vessels, or print one",
    "new": "write a starter vessel",
    "sheets": "print the physical tests that a boat needs, with its own loads",
    "diff": "show which checks moved between two revisions",
    "gz": "compute righting levers from a hull's shape",
    "rules": "list, show, lint and test rule packs",
    "schema": "print the vessel's JSON Schema",
    "serve": "run the service and its web page",
    "token": "create, list and revoke the service's tokens",
    "register": "back up, restore, audit and re-check the service's register",
    "verify": "check a certificate offline",
}


def _parse(argv: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="keelcheck", description="Checks boats against stability and scantling rules."
    )
    parser.add_argument("--version", action="version", version=f"keelcheck {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary.capitalize())
        if argv and argv[0] == name:
            module = importlib.import_module(f"{__name__}.{name}")
            module.configure(command)
            command.set_defaults(run=module.run)
    if argv and argv[0] == "check":  # so that files may stand on both sides of a flag
        return commands.choices["check"].parse_intermixed_args(argv[1:])
    return parser.parse_args(argv)


def _skip_last_collection() -> None:
    if "manifold3d" not in sys.modules:  # it would report what is left uncollected as leaked
        gc.freeze()


def _start_quickly() -> None:
    """Spares a command costs that together are half of a short run."""
    # Loading builds many objects and frees few, so the collector's passes find nothing.
    gc.set_threshold(300_000)
    atexit.register(_skip_last_collection)
    # pydantic would search every installed distribution for plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    if sys.argv[1:2] == ["check"]:
        caches = os.environ.get("LOCALAPPDATA") or os.environ.get("XDG_CACHE_HOME") or "~/.cache"
        os.environ.setdefault("KEELCHECK_CACHE", os.path.expanduser(f"{caches}/keelcheck"))  # noqa: PTH111


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # The same bytes in every locale; a pipe on Windows could not hold φ or m².
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    if argv is None:  # the process is ours, not that of a program that calls this
        _start_quickly()
    arguments = _parse(sys.argv[1:] if argv is None else argv)
    try:
        exit_code: int = arguments.run(arguments)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
    except (KeelcheckError, OSError) as error:
        message = str(error)
        if isinstance(error, OSError) and error.strerror:
            message = f"{error.filename}: {error.strerror}" if error.filename else error.strerror
        for line in message.splitlines():
            print(f"keelcheck: {line}", file=sys.stderr)
        return EXIT_UNUSABLE
    return exit_code
