"""Serves the desk to one browser on this computer.

It holds students' data, and any web page can send requests to 127.0.0.1. So every address starts with a secret, a
request must name our own host and origin, and no answer may be framed, embedded or kept. A cookie would not do as the
secret, since a browser also sends it to the other ports of 127.0.0.1.
"""

import secrets
import threading
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from socketserver import TCPServer
from urllib.parse import parse_qs, unquote, urlsplit

from msgspec import Struct

from drillsheet.diagnostics import FatalError, InputError
from drillsheet.marking.desk import scans
from drillsheet.marking.desk.actions import Done, act
from drillsheet.marking.desk.forms import Form, FormError
from drillsheet.marking.desk.session import Session
from drillsheet.marking.desk.views import VIEWS, first_address, render
from drillsheet.resources import TEMPLATES

HOST = "127.0.0.1"
MAX_FORM_BYTES = 200_000_000
HTML, TEXT, CSS = (f"text/{kind}; charset=utf-8" for kind in ("html", "plain", "css"))
ASSETS = {
    "desk.js": ("built/desk.js", "text/javascript; charset=utf-8"),
    "stix-two-math.woff2": ("built/stix-two-math.woff2", "font/woff2"),
    "icon.svg": ("pages/icon.svg", "image/svg+xml"),
    "desk.css": ("desk/desk.css", CSS),
    **{name: (f"styles/{name}", CSS) for name in ("base.css", "document.css", "figures.css")},
}
HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Reply(Struct, frozen=True):
    """`address` is that of the page, which the browser puts into its history."""

    body: bytes
    kind: str = TEXT
    status: HTTPStatus = HTTPStatus.OK
    address: str = ""


class DeskServer(ThreadingHTTPServer):
    """`serve_forever` returns when the marker closes the desk."""

    def __init__(self, session: Session) -> None:
        super().__init__((HOST, 0), _Handler)
        self.session, self.secret, self.lock = session, secrets.token_urlsafe(18), threading.Lock()
        self.host = f"{HOST}:{self.server_address[1]}"
        self.url = f"http://{self.host}/{self.secret}/"
        self.is_closing = False

    def server_bind(self) -> None:
        # HTTPServer would look up the host's name, which can take half a minute.
        TCPServer.server_bind(self)

    def reply(self, name: str, query: str, posted: str | None) -> Reply:
        if name in ASSETS:
            return Reply((TEMPLATES / ASSETS[name][0]).read_bytes(), ASSETS[name][1])
        try:
            if name == "picture":
                return self._picture(query)
            with self.lock:
                self.session.refresh()
                return self._page(name, query, posted)
        except FormError as error:
            return Reply(str(error).encode(), status=HTTPStatus.UNPROCESSABLE_ENTITY)
        except (FatalError, InputError, OSError) as error:
            return Reply(self.session.say("desk.failed", reason=error).encode(), status=HTTPStatus.CONFLICT)

    def _form(self, *queries: str) -> Form:
        return Form(self.session, parse_qs("&".join(queries), keep_blank_values=True))

    def _picture(self, query: str) -> Reply:
        """Takes no lock, so that fetching the next sheet's pictures never delays a key."""
        picture = scans.picture(self.session, self._form(query))
        return Reply(picture, "image/jpeg") if picture is not None else Reply(b"", status=HTTPStatus.NOT_FOUND)

    def _page(self, name: str, query: str, posted: str | None) -> Reply:
        if name and name not in VIEWS:
            return Reply(b"", status=HTTPStatus.NOT_FOUND)
        done = Done()
        if posted is not None and name == "closed":
            self.is_closing = True
        elif posted is not None:
            done = act(self.session, self._form(query, posted))
        address = done.address or first_address(self.session, name, query)
        name, _, query = address.partition("?")
        return Reply(render(self.session, name, self._form(query), done).encode(), HTML, address=address)


class _Handler(BaseHTTPRequestHandler):
    server: DeskServer
    disable_nagle_algorithm = True

    def do_GET(self) -> None:
        self._answer(is_post=False)

    def do_POST(self) -> None:
        self._answer(is_post=True)

    def log_message(self, format: str, *args: object) -> None:
        """The terminal stays quiet."""

    def _answer(self, is_post: bool) -> None:
        address = urlsplit(self.path)
        secret, slash, name = address.path.removeprefix("/").partition("/")
        size = self.headers.get("Content-Length", "0")
        if not (slash and self._is_own(secret, is_post)):
            reply = Reply(b"Open the address that `drillsheet mark --desk` printed.", status=HTTPStatus.FORBIDDEN)
        elif not size.isdecimal() or int(size) > MAX_FORM_BYTES:
            reply = Reply(self.server.session.say("desk.too_large").encode(), status=HTTPStatus.BAD_REQUEST)
        elif len(body := self.rfile.read(int(size))) < int(size):
            return  # Half a form could hold half a number.
        else:
            reply = self.server.reply(unquote(name), address.query, body.decode(errors="replace") if is_post else None)
        self._send(reply)
        if self.server.is_closing and is_post:
            self.server.shutdown()

    def _is_own(self, secret: str, is_post: bool) -> bool:
        own = f"http://{self.server.host}"
        return (
            secrets.compare_digest(secret.encode(), self.server.secret.encode())
            and self.headers.get("Host") == self.server.host
            and self.headers.get("Sec-Fetch-Site", "none") in ("none", "same-origin")
            and self.headers.get("Origin", None if is_post else own) == own
        )

    def _send(self, reply: Reply) -> None:
        headers = HEADERS | {"Content-Type": reply.kind, "Content-Length": str(len(reply.body))}
        try:
            self.send_response(reply.status)
            for name, value in (headers | ({"Content-Location": reply.address} if reply.address else {})).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(reply.body)
        except ConnectionError:
            pass  # The browser has moved on, and no longer wants this picture.
