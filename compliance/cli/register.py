"""`keelcheck register`"""

import argparse
import json
import sys
import time
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

from compliance.api.settings import Settings
from compliance.cli.service_options import add_settings, settings_from
from compliance.errors import KeelcheckError
from compliance.reports.wording.printable import printable

if TYPE_CHECKING:
    from compliance.api.register import Register
    from compliance.api.register.records import Submission

_MOST_CAUSES = 5


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")
    backup = actions.add_parser("backup", help="write the register and the generated key to a file")
    restore = actions.add_parser("restore", help="fill a new folder or database from a backup")
    audit = actions.add_parser("audit", help="print the audit log, oldest first")
    recheck = actions.add_parser("recheck", help="list the verdicts that today's packs change")
    replay = actions.add_parser("replay", help="confirm that stored packs give the stored results")
    for each in (backup, restore):
        each.add_argument("file", type=Path, metavar="FILE", help="the backup, a zip file")
    for each in (audit, recheck):
        each.add_argument("--format", choices=("text", "json"), default="text")
    audit.add_argument("--after", type=int, default=0, metavar="N", help="only after entry N")
    replay.add_argument("ids", nargs="*", metavar="ID", help="submissions (default: all)")
    add_settings(recheck, "rules_dir")
    for each in (parser, backup, restore, audit, recheck, replay):
        add_settings(each, "data", "database")


def run(arguments: argparse.Namespace) -> int:
    from compliance.api.register import Register

    settings = settings_from(arguments)
    if arguments.action == "restore":
        return _restore(arguments.file, settings)
    with Register(settings.data, settings.database, create=False) as register:
        if arguments.action == "backup":
            return _back_up(register, arguments.file, settings)
        if arguments.action == "audit":
            return _audit(register, arguments.after, arguments.format == "json")
        if arguments.action == "recheck":
            return _recheck(register, settings, arguments.format == "json")
        return _replay(register, arguments.ids)


def _holdings(rows: dict[str, int]) -> str:
    return ", ".join(f"{name} {rows[name]}" for name in ("submissions", "certificates", "tokens"))


def _back_up(register: "Register", target: Path, settings: Settings) -> int:
    from compliance.api.register.backup import write_backup
    from compliance.api.service.issuer import KEY_FILE

    key = settings.data / KEY_FILE
    files = {KEY_FILE: key.read_bytes()} if key.is_file() else {}
    rows = write_backup(register.database, target, files)
    secret = " It holds the generated signing key: keep it private." if files else ""
    print(f"Wrote {target}: {_holdings(rows)}.{secret}")
    return 0


def _restore(source: Path, settings: Settings) -> int:
    from compliance.api.register import audit
    from compliance.api.register.backup import Backup
    from compliance.api.register.database import Database
    from compliance.api.service.issuer import KEY_FILE, write_whole

    backup, key = Backup(source), settings.data / KEY_FILE
    with closing(Database(settings.data, settings.database, create=True)) as database:
        rows = backup.restore(database)
        with database.writing() as connection:
            audit.record(connection, "register.restored", ascii(source.name)[1:-1], None)
    if KEY_FILE in backup.files and not key.exists():
        write_whole(key, backup.files[KEY_FILE])
    print(f"Restored {database.name}: {_holdings(rows)}.")
    return 0


def _audit(register: "Register", after: int, as_json: bool) -> int:
    if not 0 <= after < 2**63:
        raise KeelcheckError("--after: expected the number of an entry")
    for entry in register.audit.entries(after):
        if as_json:
            print(json.dumps(entry))
        else:
            line = "{sequence:>5}  {time}  {action:24}  {subject}  by {actor}".format(**entry)
            details = [f"{name}={value!r}" for name, value in entry["details"].items()]
            print(printable("  ".join([line, *details])))
    return 0


def _with_progress(register: "Register") -> Iterator["Submission"]:
    """On a terminal one line is rewritten; a log gets a new one every few seconds."""
    total, shown_at = register.submissions.count(), 0.0
    interval, ending = (0.1, "\r") if sys.stderr.isatty() else (5, "\n")
    for done, submission in enumerate(register.submissions.all()):
        if time.monotonic() - shown_at > interval:
            print(f"{done} of {max(total, done)}", end=ending, file=sys.stderr, flush=True)
            shown_at = time.monotonic()
        yield submission


def _report(heading: str, causes: list[str]) -> None:
    from compliance.reports.wording import listed

    print(printable(heading))
    if causes:
        print("  " + listed(list(map(printable, causes)), _MOST_CAUSES, "\n  "))


def _recheck(register: "Register", settings: Settings, as_json: bool) -> int:
    from compliance.api.service.recheck import recheck
    from compliance.engine.library import open_library

    library, count, changed = open_library(settings.rules_dir), 0, 0
    for submission in _with_progress(register):
        count += 1
        if found := recheck(register, library, submission):
            changed += 1
            if as_json:
                print(json.dumps(found))
                continue
            heading = "{submission}  {before} -> {after}  {name} ({organisation})".format(**found)
            if submission.certificate:
                standing = submission.standing if submission.revoked else "VALID"
                heading += f"  {standing} certificate {submission.certificate}"
            _report(heading, found["causes"])
    print(f"Re-checked {count}; verdicts that would change: {changed}.", file=sys.stderr)
    return 1 if changed else 0


def _replay(register: "Register", ids: list[str]) -> int:
    from compliance.reports.certificate.replay import replay_differences

    submissions, count, differing = register.submissions, 0, 0
    for submission in [submissions.get(None, each) for each in ids] or _with_progress(register):
        count += 1
        try:
            differences = replay_differences(submissions.documents(submission))
        except KeelcheckError as error:
            differences = str(error).splitlines()
        if differences:
            differing += 1
            _report(f"{submission.id}  does not give its stored result", differences)
    print(f"Replayed {count}; results that differ: {differing}.", file=sys.stderr)
    return 1 if differing else 0
