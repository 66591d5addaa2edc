import pytest

from lexnet.services.web.guard import MAX_BODY_BYTES
from tests.web.serving import TOKEN, WRITER, serving

PRUNING = "/api/sprout/prune"


@pytest.fixture
def pruning(english):
    return {"nodes": ["varnish"], "roots": ["vehicle"], "dictionary": english}


def test_every_write_needs_the_token(client):
    reading = {"/api/frames", "/api/filter", "/api/lql", "/api/lql/cypher"}
    writes = [
        (method, path)
        for path, methods in client.get("/openapi.json").json()["paths"].items()
        for method in methods
        if method != "get" and path not in reading
    ]
    wrong = {"Authorization": "Bearer wrong"}
    assert {client.request(*write, json={}, headers=wrong).status_code for write in writes} == {401}


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:8000", 200),
        ("[::1]:8000", 200),
        ("lexnet.example", 400),
        ("localhost.example", 400),
        ("other.example@localhost", 400),
        ("192.0.2.1", 400),
    ],
)
def test_only_its_own_host_names_are_answered(client, host, status):
    assert client.get("/api/health", headers={"Host": host}).status_code == status


@pytest.mark.parametrize(
    "sender",
    [
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_sites_page_cannot_write(client, lexicon, english, pruning, sender):
    assert client.post(PRUNING, json=pruning, headers=WRITER | sender).status_code == 403
    assert lexicon.addenda(english) == []


def test_the_printed_address_signs_a_browser_in(address, pruning):
    with serving(address) as browser:
        assert "set-cookie" not in browser.get("/", params={"token": "wrøng"}).headers
        signed_in = browser.get("/", params={"token": TOKEN})
        assert signed_in.headers["location"] == "/"
        assert "HttpOnly" in signed_in.headers["set-cookie"]
        assert browser.post(PRUNING, json=pruning | {"decision": None}).status_code == 200


@pytest.mark.parametrize("options", [{"host": "0.0.0.0"}, {"allowed_hosts": ("lexnet.example",)}])
def test_beyond_loopback_everything_needs_the_token(address, options):
    with serving(address, **options) as client:
        for path in ("/", "/api/health", "/openapi.json", "/static/base.css"):
            assert client.get(path).status_code == 401
            assert client.get(path, headers=WRITER).status_code == 200
        assert client.get("/", headers=WRITER | {"Host": "other.example"}).status_code == 400


def test_a_large_body_is_refused_whether_or_not_it_states_its_length(client):
    body = b" " * (MAX_BODY_BYTES + 1)
    for content in (body, iter([body])):
        response = client.post("/api/lql", content=content)
        assert (response.status_code, "bytes" in response.json()["detail"]) == (413, True)


def test_pages_may_fetch_nothing_from_elsewhere(client):
    assert "default-src 'none'" in client.get("/").headers["content-security-policy"]
