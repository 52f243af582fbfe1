"""Makes this release's register, as a fixture that later migrations must still open.

    python scripts/make_register_fixture.py

Run it once for each new migration, and leave the older fixtures as they are. Its tokens and its
signing key open nothing else, and the key is not kept.
"""

import io
import json
import sys
import tarfile
import tempfile
from pathlib import Path
from typing import Any

from compliance.api.register.backup import write_backup
from compliance.api.register.database import SQLITE_FILE
from compliance.api.register.migrations import LATEST
from compliance.api.settings import Settings

TESTS = Path(__file__).parent.parent / "tests"
sys.path.insert(0, str(TESTS / "support"))

from service_keys import TimestampAuthority  # noqa: E402
from service_kit import Desk, boat, write_pack  # noqa: E402


def fill(desk: Any) -> dict[str, Any]:
    """One of every kind of record; gives what the service then answered."""
    failed = desk.submitted(boat(13, name="Großer Bär"), key="first")
    revoked = desk.certified(boat(11, name="Großer Bär"), revises=failed)
    desk.revoke(revoked, reason="Superseded")
    tabled = boat(conditions={"loaded_arrival": {"gz": {"file": "gz.csv"}}})
    table = (io.BytesIO(b"heel,gz\n0,0\n10,0.1\n"), "gz.csv")
    form = {"vessel": json.dumps(tabled), "table": table}
    made = desk.client.post("/v1/submissions", data=form, headers=desk.builder).json
    desk.issue(made["id"], acknowledge=True)
    desk.with_every_kind_of_record()
    desk.submitted(who=desk.rival)
    desk.register.tokens.revoke(desk.rival["Authorization"].split()[1])
    return {
        "tokens": {"builder": desk.builder, "certifier": desk.certifier, "revoked": desk.rival},
        "submissions": [desk.get(f"/v1/submissions/{each}").json for each in desk.listed()],
        "certificates": desk.get("/v1/certificates").json["items"],
        "audit": list(desk.register.audit.entries()),
    }


def main() -> None:
    target = TESTS / "api" / "register" / "registers" / f"{LATEST}.tar.xz"
    target.parent.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        rules = write_pack(folder / "rules", evidence="unconfirmed")
        with TimestampAuthority(folder) as authority:
            body: dict[str, Any] = {"issuer_name": "Test fixture", "timestamp_url": authority.url}
            desk = Desk(Settings(folder, rules_dir=rules, helpers=0, term_days=36_500, **body))
            (folder / "expected.json").write_text(json.dumps(fill(desk)))
        write_backup(desk.register.database, folder / "backup.zip", {})
        desk.service.close()
        with tarfile.open(target, "w:xz") as archive:
            for file in (SQLITE_FILE, "backup.zip", "expected.json"):
                content, entry = (folder / file).read_bytes(), tarfile.TarInfo(file)
                entry.size = len(content)
                archive.addfile(entry, io.BytesIO(content))
    print(f"{target}: {target.stat().st_size:,} bytes")


if __name__ == "__main__":
    main()
