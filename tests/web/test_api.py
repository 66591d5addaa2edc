import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, settings
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import response_schema_conformance, status_code_conformance

from tests.entries import entry
from tests.web.serving import WRITER


def test_frames_and_selections_are_the_command_lines_rows(client, cli, english, there):
    frames = client.get("/api/frames/ate", params={"dictionary": there}).json()
    assert frames == cli("frames", "ate", "--in", there, "--json").json
    asked = {"verb": "eat", "subject": "zebu", "object": "", "dictionary": there}
    chosen = client.get("/api/select", params=asked).json()
    assert chosen == cli("select", "eat", "--subject", "zebu", "--in", there, "--json").json
    assert [row["target"] for row in chosen] == ["fressen", "essen"]


@pytest.mark.parametrize("batch", [{"sentence": "We ate a sledge."}, {"words": ["ate", "sledge"]}])
def test_a_batch_gives_the_frames_of_the_known_words(client, there, batch):
    rows = client.post("/api/frames", json={"dictionary": there, **batch}).json()
    assert {row["word"] for row in rows} == {"eat", "sledge"}


def test_a_chain_names_its_dictionary(client, english):
    asked = {"word": "zebu", "other": "animal", "through": english}
    (link,) = client.get("/api/chains", params=asked).json()[0]["chain"]
    assert (link["kind"], link["dictionary"]) == ("hypernym", english)


def test_a_word_may_hold_a_slash(client, english):
    (found,) = client.get("/api/entries/and%2For", params={"dictionary": english}).json()
    assert found["hdw"] == "and/or"


@pytest.mark.parametrize(
    ("path", "asked"),
    [
        ("/api/sprout", {"root": "vehicle"}),
        ("/api/lql", {"query": "entry(.hdw: _word)"}),
        ("/api/search", {"text": "*"}),
    ],
)
def test_pages_add_up_to_the_whole(client, english, path, asked):
    asked |= {"dictionary": english}
    page = client.get(path, params=asked | {"limit": 2})
    rows = page.json()
    assert len(rows) == 2
    while "next" in page.links:
        page = client.get(page.links["next"]["url"])
        rows += page.json()
    assert rows == client.get(path, params=asked).json()


@pytest.mark.parametrize(
    ("path", "status", "message"),
    [
        ("/api/frames/eatt?dictionary={}", 404, "did you mean 'eat'"),
        ("/api/entries/eat?dictionary=not-{}", 404, "no dictionary"),
        ("/api/select?dictionary={}", 422, "give either a verb"),
        ("/api/entries/eat?limit=0", 422, "limit"),
        ("/api/nothing", 404, "Not Found"),
    ],
)
def test_errors_are_json_with_their_status(client, there, path, status, message):
    response = client.get(path.format(there))
    assert response.status_code == status
    assert message in response.json()["detail"]


def test_a_mistake_in_a_query_has_its_place(client, english):
    response = client.post("/api/lql", json={"query": "entry(\n .hwd: _w)", "dictionary": english})
    assert response.status_code == 422
    assert (response.json()["line"], response.json()["excerpt"]) == (2, " .hwd: _w)")


def test_a_query_changes_data_only_with_the_token(client, lexicon, load):
    name = load([entry("oar", "A pole."), entry("mast", "A pole.")])
    question = {"query": 'entry d.(.hdw: "oar")', "dictionary": name}
    assert client.post("/api/lql", json=question).status_code == 401
    assert client.get("/api/lql", params=question, headers=WRITER).status_code == 422
    assert client.post("/api/lql", json=question | {"dry_run": True}).json()[0]["headword"] == "oar"
    assert client.post("/api/lql", json=question | {"dryrun": 1}, headers=WRITER).status_code == 422
    assert lexicon.stats(name)["entries"] == 2
    assert client.post("/api/lql", json=question, headers=WRITER).status_code == 200
    assert lexicon.stats(name)["entries"] == 1


def test_a_query_never_writes_a_file(client, english, tmp_path):
    question = {"query": f'{english}:entry(.hdw: _w) OUTPUT(FILE "{tmp_path / "out.txt"}")'}
    assert client.post("/api/lql", json=question, headers=WRITER).status_code == 422
    client.get("/part/answer", params=question, headers=WRITER)
    client.get("/lql/download", params=question | {"format": "csv"}, headers=WRITER)
    assert not list(tmp_path.iterdir())


def test_the_report_follows_verdicts_and_edits(client, lexicon, there, back):
    def targets():
        rows = client.get("/api/asymmetries", params={"dictionary": there, "back": back}).json()
        return {row["target"] for row in rows if row["dictionary"] == there}

    assert targets() == {"Karren", "Schlitten"}
    link = {"dictionary": there, "headword": "wagon", "sense": "wagon.n.1", "target": "Karren"}
    client.post("/api/asymmetries/verdict", json=link | {"verdict": "reject"}, headers=WRITER)
    assert targets() == {"Schlitten"}
    lexicon.lql('entry(.hdw: "Schlitten"; ..sens.xlat i.(.spel: "sledge"))', dictionary=back)
    assert targets() == set()


def test_generated_requests_get_the_answers_that_are_described(client, english, there):
    checks = [not_a_server_error, status_code_conformance, response_schema_conformance]

    @settings(
        max_examples=5,
        phases=[Phase.generate],
        derandomize=True,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    def send(case):
        # Most generated names would end at "no such dictionary".
        name = there if "frames" in case.path or "select" in case.path else english
        for arguments in (case.query, case.body):
            if isinstance(arguments, dict):
                arguments["dictionary"] = name
        case.call_and_validate(headers=WRITER, checks=checks, timeout=120)

    description = schemathesis.openapi.from_url(str(client.base_url.join("/openapi.json")))
    for operation in description.get_all_operations():
        given(operation.ok().as_strategy())(send)()
