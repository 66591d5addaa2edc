"""What every request passes first: its host, its origin, its token and its size."""

import re
from secrets import compare_digest

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from lexnet.services.web.failures import refusal
from lexnet.services.web.options import Options

MAX_BODY_BYTES = 1_000_000

_HOST = re.compile(r"(?:\[(?P<bracketed>[0-9a-f:.]+)\]|(?P<name>[\w.-]+))(?::(?P<port>\d{1,5}))?")
_READING = ("GET", "HEAD", "OPTIONS")
_COOKIE_SECONDS = 30 * 24 * 3600
_POLICY = (
    b"default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    b"connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = (
    (b"content-security-policy", _POLICY),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"same-origin"),
    (b"cache-control", b"no-cache"),
)


def token_needed() -> HTTPException:
    message = (
        "this needs the service's token: open the address that `lexnet serve` printed, "
        "or send the header `Authorization: Bearer TOKEN`"
    )
    return HTTPException(401, message, {"WWW-Authenticate": "Bearer"})


class Guard:
    """Plain ASGI, since Starlette's middleware class costs as much as a look-up.

    It leaves `has_token` in the request's state.
    """

    def __init__(self, app: ASGIApp, options: Options) -> None:
        self._app = app
        self._options = options

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        request = Request(scope)
        try:
            answer: ASGIApp = self._admit(request) or self._app
        except HTTPException as refused:
            answer = refusal(request, refused)
        await answer(scope, _within_limit(receive), _with_headers(send))

    def _admit(self, request: Request) -> Response | None:
        """Refuse the request, or answer it if it signs a browser in."""
        cookie = f"lexnet-{self._checked_port(request)}"
        if request.method not in _READING:
            _check_origin(request)
        if request.scope["path"] == "/" and self._is_token(_token_in_address(request)):
            return self._signed_in(request, cookie)
        scheme, _, sent = request.headers.get("authorization", "").partition(" ")
        offered = sent.strip() if scheme.lower() == "bearer" else request.cookies.get(cookie, "")
        request.state.has_token = self._is_token(offered)
        if self._options.is_exposed and not request.state.has_token:
            raise token_needed()
        _check_size(int(request.headers.get("content-length", 0)))
        return None

    def _checked_port(self, request: Request) -> str:
        host = _HOST.fullmatch(request.headers.get("host", "").lower())
        if not host or not self._options.answers_to(host["bracketed"] or host["name"]):
            raise HTTPException(
                400, "the service does not answer to this host name; allow it with --allow-host"
            )
        return host["port"] or ""

    def _is_token(self, offered: str) -> bool:
        return bool(offered) and compare_digest(offered.encode(), self._options.token.encode())

    def _signed_in(self, request: Request, cookie: str) -> Response:
        """The token moves into a cookie, so that the addresses that people share lack it."""
        response = RedirectResponse("/", 303)
        is_secure = request.url.scheme == "https"
        token = self._options.token
        response.set_cookie(cookie, token, _COOKIE_SECONDS, secure=is_secure, httponly=True)
        return response


def _token_in_address(request: Request) -> str:
    """The + of a token that was pasted into an address arrives as a space."""
    return request.query_params.get("token", "").replace(" ", "+")


def _check_origin(request: Request) -> None:
    origin, host = request.headers.get("origin"), request.headers["host"]
    is_foreign = origin is not None and origin.partition("://")[2].lower() != host.lower()
    if is_foreign or request.headers.get("sec-fetch-site", "none") not in ("none", "same-origin"):
        raise HTTPException(403, "another site's page may not send this; use the workbench")


def _check_size(size: int) -> None:
    if size > MAX_BODY_BYTES:
        raise HTTPException(413, f"a request may hold {MAX_BODY_BYTES:,} bytes; send it in parts")


def _within_limit(receive: Receive) -> Receive:
    """A body that comes in chunks states no length beforehand."""
    size = 0

    async def counting() -> Message:
        nonlocal size
        message = await receive()
        size += len(message.get("body", b""))
        _check_size(size)
        return message

    return counting


def _with_headers(send: Send) -> Send:
    async def adding(message: Message) -> None:
        if message["type"] == "http.response.start":
            message["headers"] = [*message["headers"], *_HEADERS]
        await send(message)

    return adding
