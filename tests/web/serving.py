"""The real service on a port of its own, and the small dictionaries that it serves."""

import threading
from contextlib import contextmanager

import httpx
import uvicorn

from lexnet.services.settings import Settings
from lexnet.services.web import running
from lexnet.services.web.app import create_app
from lexnet.services.web.options import Options
from tests.entries import entry, sense

TOKEN = "token+for/tests="
WRITER = {"Authorization": f"Bearer {TOKEN}"}
MARKUP = '<img src=x onerror="alert(1)">'

ENGLISH = [
    entry("vehicle", "A machine that carries people or goods."),
    entry("wagon", sense("A vehicle with four wheels.", syn=["wain"])),
    entry("dray", "A low wagon."),
    entry("sledge", "A vehicle on runners."),
    entry("varnish", "A vehicle for pigment."),
    entry("animal", "A creature that moves."),
    entry("zebu", sense("An animal with a hump.", rel=[{"type": "hypernym", "spel": "animal"}])),
    entry("and/or", "Either or both."),
    entry(MARKUP, sense("A vehicle of <b>bold</b> </script> tricks.", syn=[MARKUP + "2"])),
]
TO_GERMAN = [
    entry(
        "eat",
        sense(xlat=["essen"], comp=["to eat sth."]),
        sense(xlat=["fressen"], tsubj=["animal"]),
        pos="v",
    ),
    entry("dray", sense(xlat=["Karren"])),
    entry("sledge", sense(xlat=["Schlitten"])),
    entry("wagon", sense(xlat=["Karren", "Wagen"])),
]
FROM_GERMAN = [
    entry("essen", sense(xlat=["eat"]), pos="v"),
    entry("fressen", sense(xlat=["eat"]), pos="v"),
    entry("Karren", sense(xlat=["dray"])),
    entry("Schlitten", sense(xlat=[MARKUP])),
    entry("Wagen", sense(xlat=["wagon"])),
]


@contextmanager
def serving(database, **options):
    """A client of a new service. It listens on loopback, whatever host its options name."""
    app = create_app(Options(token=TOKEN, **options), Settings(database))
    server = uvicorn.Server(uvicorn.Config(app, log_config=None))
    with running.listen("127.0.0.1", 0) as listener:
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        address = running.address(listener)
        try:
            with httpx.Client(base_url=address, timeout=120, trust_env=False) as client:
                yield client
        finally:
            server.should_exit = True
            thread.join()
