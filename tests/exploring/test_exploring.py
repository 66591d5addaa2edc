"""Neo4j Browser, its ready queries, plain Cypher and the notebook's objects."""

import base64

import pytest
from playwright.sync_api import expect

from lexnet.cypher.statements import statement_files
from lexnet.ogm import Entry, Word, repository
from tests.entries import entry, sense

AWKWARD = 'o"brien\\ $key & co'
DROP = """([name, content]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([Uint8Array.from(atob(content), c => c.charCodeAt(0))], name));
  const target = document.querySelector("[data-testid=stream]");
  target.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
}"""


@pytest.fixture(scope="module")
def words(lexicon, load_for_module):
    name = load_for_module(
        [
            entry("vehicle", "A thing that carries loads."),
            entry("car", sense("A vehicle with an engine.", syn=["auto"], xlat=["macchina"]), {}),
            entry("auto", "A car."),
            entry("driver", "A person who steers."),
            entry("basement", "A cellar that is part of a house."),
            entry("consist", sense(xlat=["consistere"], comp=["to consist of sth."]), pos="v"),
            entry(AWKWARD, "A firm."),
        ],
        to="it",
    )
    lexicon.link(name)
    lexicon.feature_add("human", ["driver"], dictionary=name)
    return name


@pytest.mark.parametrize("file", statement_files("favourites"), ids=lambda file: file.stem)
def test_every_ready_query_finds_something(lexicon, words, file):
    assert lexicon.cypher(file.read_text())


def test_cypher_gives_plain_values_a_table_and_a_picture(cli, words, tmp_path):
    match = "MATCH p = (:Word)-[:SENSE]->(s:Sense {dict: $d, id: 'auto.n.1'}) "
    asked = ("cypher", match + "RETURN p, $n + 1 AS n", "--set", f"d={words}", "--set", "n=1")
    ((word, link, found), number) = cli(*asked, "--json").json[0].values()
    assert (word["properties"]["text"], link["end"], number) == ("auto", found["element"], 2)
    assert "(auto) SENSE (auto.n.1)" in cli(*asked).out
    cli(*asked, "-o", tmp_path / "p.svg")
    assert "auto.n.1" in (tmp_path / "p.svg").read_text()


def test_cypher_writes_only_when_told_to(cli):
    change = "CREATE (n:Scratch) DELETE n RETURN 1 AS one"
    assert "add --write" in cli("cypher", change).err
    assert cli("cypher", change, "--write", "--json").json == [{"one": 1}]


def test_a_word_stays_text_in_the_browsers_statement(lexicon, words):
    rows = lexicon.cypher(lexicon.browser(AWKWARD)["cypher"])
    assert {row["path"][0]["properties"]["text"] for row in rows} == {AWKWARD}


def test_neo4j_browser_opens_on_a_word_and_takes_the_kit(
    cli, address, words, unwatched_page, tmp_path
):
    page = unwatched_page
    page.set_default_timeout(90_000)
    link = cli("browser", "driver", "--kit", tmp_path, "--json").json
    assert address.password not in link["url"]
    page.goto(link["url"])
    page.get_by_test_id("password").fill(address.password)
    page.get_by_test_id("connect").click()
    page.get_by_text("You are connected as").wait_for()
    page.get_by_test_id("editor-Run").first.click()
    page.locator(".node").first.wait_for()
    for file in sorted(tmp_path.iterdir(), reverse=True):
        page.evaluate(DROP, [file.name, base64.b64encode(file.read_bytes()).decode()])
    expect(page.locator(".node circle[fill='#F6C453']").first).to_be_visible(timeout=60_000)
    page.get_by_test_id("navigationFavorites").click()
    page.get_by_text("lexnet", exact=True).click()
    expect(page.get_by_text("The shortest nym-chain between two words")).to_be_visible()


def test_objects_walk_the_same_graph(lexicon, words):
    objects = repository(lexicon)
    first, second = objects.match(Entry).where(dict=words, hdw="car").first().senses
    assert (first.id, second.id, first.entry.hdw) == ("car.n.1", "car.n.2", "car")
    assert [word.text for word in first.translations] == ["macchina"]
    assert [above.definition for above in first.hypernyms] == ["A thing that carries loads."]
    vehicle = objects.match(Word).where(lang="en", text="vehicle").first()
    assert [s.id for s in vehicle.genus_of if s.dictionary == words] == ["car.n.1"]
