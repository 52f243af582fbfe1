"""Starts `keelcheck serve` again and again, by forking, without the seconds that imports take.

Each line of input names a log file. It answers with the id of a new server, which leads its own
process group. Its arguments are those of `serve`; the first two are `--rules-dir DIR`.
"""

import os
import signal
import sys
import tempfile
from pathlib import Path

import weasyprint  # noqa: F401

import compliance.api.http.production_server
import compliance.reports.certificate.rendering
import compliance.reports.certificate.signing  # noqa: F401
from compliance.cli import main
from compliance.engine.library import open_library

if __name__ == "__main__":
    open_library(Path(sys.argv[2])).packs()
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    while log := sys.stdin.readline().strip():
        if server := os.fork():
            os.setpgid(server, server)
            print(server, flush=True)
            continue
        os.setpgid(0, 0)
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)
        os.environ["TMPDIR"], tempfile.tempdir = str(Path(log).parent), None
        os.dup2(os.open(log, os.O_WRONLY), 2)
        sys.exit(main(["serve", "--port", "0", *sys.argv[1:]]))
