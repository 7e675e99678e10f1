"""`drillsheet mark --desk`, with what it prints."""

import threading
import webbrowser
from contextlib import suppress

from drillsheet.cli.marking import OpenRun
from drillsheet.diagnostics import InputError
from drillsheet.marking.desk.server import DeskServer
from drillsheet.marking.desk.session import Session
from drillsheet.resources import TEMPLATES


def open_desk(run: OpenRun) -> None:
    """Returns when the marker closes the desk, or presses Ctrl+C."""
    if not (TEMPLATES / "built" / "desk.js").exists():
        raise InputError("the browser's code is not built", hint="run `python hatch_build.py`")
    session = Session(run.folder, run.record, run.log)
    # Grades every sheet once, so that no answer is slow to appear.
    session.students()
    with DeskServer(session) as server, suppress(KeyboardInterrupt):
        print(f"The desk is at {server.url}\nEach decision is saved at once. Ctrl+C writes the results.", flush=True)
        # Some browsers do not return until they are closed.
        threading.Thread(target=webbrowser.open, args=(server.url,), daemon=True).start()
        server.serve_forever(0.1)
