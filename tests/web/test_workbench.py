"""Each view in a real browser. The `page` fixture fails a test on any error in the console."""

from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.entries import entry
from tests.web.serving import MARKUP, TOKEN

expect.set_options(timeout=30_000)


@pytest.fixture
def visit(page, client):
    """Opens a view, as someone who came by the address that `serve` printed."""
    page.goto(f"{client.base_url}/?token={TOKEN}")
    return lambda path, **query: page.goto(f"{client.base_url}{path}?{urlencode(query)}")


def node(page, name):
    return page.locator(f'[data-node="{name}"] > .line')


def test_a_word_is_completed_and_shown_with_its_surroundings(page, visit, english):
    visit("/", word="dray", dictionary=english)
    page.keyboard.press("/")
    page.keyboard.type("wag")
    expect(page.locator("#completions li")).to_have_text(["wagon"])
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator(".def")).to_have_text("A vehicle with four wheels.")
    expect(page.locator(".alphabet [aria-current]")).to_have_text("wagon")
    expect(page.locator(".picture a text")).to_have_text(["vehicle", "wain", "dray"])
    page.locator(".def").get_by_role("link", name="vehicle").click()
    expect(page.locator("main")).to_contain_text("A machine that carries people or goods.")


def test_all_dictionaries_answer_and_a_fallback_is_told(page, visit, english, there):
    visit("/", word="SLEDGE")
    expect(page.locator(f'[id="in:{english}"]')).to_contain_text("on runners")
    expect(page.locator(f'[id="in:{there}"]')).to_contain_text("Schlitten")
    expect(page.get_by_text(f"{english} has no 'SLEDGE' as spelled")).to_be_visible()


def test_wildcards_definitions_and_unknown_words(page, visit, english):
    visit("/", word="v*", dictionary=english)
    expect(page.locator(".columns a")).to_have_text(["varnish", "vehicle"])
    page.get_by_label("Word", exact=True).fill("wheel*")
    page.get_by_role("button", name="In definitions").click()
    expect(page.locator(".hits mark")).to_have_text("wheels")
    visit("/", word="wagun", dictionary=english)
    expect(page.get_by_role("alert")).to_contain_text("did you mean 'wagon'")
    expect(page.locator(".alphabet")).to_contain_text("zebu")


def test_an_entry_of_any_design_is_shown_whole(page, visit, load):
    name = load([{"hdw": "Roe 1901", "title": "On Sledges", "author": [{"family": "Roe"}]}])
    visit("/", word="Roe 1901", dictionary=name)
    expect(page.locator(".entry")).to_contain_text("title On Sledges author family Roe")
    expect(page.locator(".alphabet")).to_be_visible()


def test_the_template_writes_a_query_whose_answer_has_an_address(page, visit, there):
    visit("/lql", dictionary=there)
    template = page.locator("#template")
    template.get_by_label("hdw", exact=True).fill("_word")
    template.get_by_label("spel", exact=True).fill("Karren")
    template.get_by_label("Copy xlat").click()
    template.get_by_label("spel", exact=True).nth(1).fill("_other")
    page.get_by_label("Conditions").fill('_other != "Karren"')
    page.keyboard.press("Control+Enter")
    expect(page.locator("#answer td")).to_have_text(["wagon", "Wagen"])
    expect(page.locator(".cypher")).to_contain_text("MATCH")
    with page.expect_download() as download:
        page.get_by_role("link", name="CSV").click()
    assert download.value.path().read_text("utf-8-sig").split() == ["word,other", "wagon,Wagen"]

    page.reload()
    expect(page.locator("#answer td")).to_have_text(["wagon", "Wagen"])
    query = page.locator("textarea")
    template.get_by_label("Move xlat up").nth(1).click()
    assert query.input_value().index("_other") < query.input_value().index("Karren")
    template.get_by_label("Delete xlat").first.click()
    assert query.input_value().count("+-xlat") == 1


def test_a_mistake_is_selected_in_the_query(page, visit, english):
    visit("/lql", dictionary=english, query="entry(\n  .hwd: _word)")
    expect(page.get_by_role("alert")).to_contain_text("Line 2")
    selected = "box => box.value.slice(box.selectionStart, box.selectionEnd)"
    assert page.locator("textarea").evaluate(selected).lstrip(".") == "hwd"


def test_a_change_is_rehearsed_until_it_is_applied(page, visit, lexicon, load):
    name = load([entry("oar", "A pole."), entry("mast", "A pole.")])
    visit("/lql", dictionary=name, query='entry d.(.hdw: "oar")')
    expect(page.locator("#answer")).to_contain_text("A pole.")
    assert lexicon.stats(name)["entries"] == 2
    page.get_by_role("button", name="Apply").click()
    expect(page.locator("#answer")).to_contain_text("The changes are stored.")
    assert lexicon.stats(name)["entries"] == 1


def test_a_saved_view_appears_in_the_look_up(page, visit, english):
    visit("/lql", dictionary=english, query="entry(.hdw: _word; ..genus.spel: _kind)")
    page.locator("#save-view input").fill(f"Kinds/{english}")
    page.get_by_role("button", name="Save as a view").click()
    expect(page.locator(".views")).to_contain_text(f"Kinds/{english}")
    visit("/", word="dray", dictionary=english)
    expect(page.locator(".view td")).to_have_text(["dray", "wagon"])
    page.get_by_role("link", name="edit").click()
    expect(page.locator(".cypher")).to_be_visible()
    page.locator(f'[data-view="Kinds/{english}"]').click()
    expect(page.locator(".views")).not_to_contain_text(english)


def test_a_sprout_is_unfolded_pruned_and_saved(page, visit, lexicon, english):
    visit("/sprout", roots="vehicle", dictionary=english, words="true")
    node(page, "wagon").locator(".definition").click()
    page.keyboard.press("ArrowRight")
    expect(node(page, "dray")).to_contain_text("A low wagon.")
    page.keyboard.press("ArrowUp")
    page.keyboard.press("p")
    expect(node(page, "varnish").get_by_role("button", pressed=True)).to_be_visible()
    page.reload()
    expect(node(page, "varnish").get_by_role("button", pressed=True)).to_be_visible()
    page.get_by_label("Feature").fill("moving")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("moving is on 5 senses")
    assert lexicon.feature_show("varnish", dictionary=english) == []
    visit("/", word="dray", dictionary=english)
    expect(page.locator(".feature")).to_have_text("moving")


def test_a_filter_remembers_what_was_rejected(page, visit, lexicon, english):
    visit("/filter", seed="vehicle", dictionary=english)
    page.get_by_label("Unfold wagon").click()
    expect(node(page, "dray")).to_be_visible()
    node(page, "wagon").get_by_role("button", name="Reject").click()
    expect(page.get_by_role("status")).to_contain_text("wagon is out")
    page.reload()
    expect(node(page, "dray")).to_have_count(0)
    expect(node(page, "wagon").get_by_role("button", pressed=True)).to_be_visible()
    page.get_by_label("Feature").fill("filtered")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("filtered is on 4 senses")


def test_asymmetries_are_decided_with_one_key_each(page, visit, lexicon, there, back):
    def verdicts():
        return [row["verdict"] for row in lexicon.asymmetries(there, back, decided=True)]

    visit("/asymmetries", dictionary=there, back=back)
    expect(page.locator(".link[open] .entry")).to_have_count(2)
    page.keyboard.type("ar")
    expect(page.locator("[data-verdict=reject]")).to_have_count(1)
    assert verdicts() == ["accept", "reject", None]
    page.keyboard.press("u")
    expect(page.locator("[data-verdict=reject]")).to_have_count(0)
    assert verdicts() == ["accept", None, None]


def test_the_frames_page_shows_the_chain_that_decided(page, visit, english, there):
    visit("/frames", dictionary=there)
    page.get_by_label("Subject").fill("zebu")
    page.get_by_label("Verb, or any word").fill("eat")
    page.keyboard.press("Enter")
    expect(page.locator(".selection .hdw")).to_have_text(["fressen", "essen"])
    expect(page.locator(".chain").first).to_contain_text(f"zebu is a kind of{english} animal")
    expect(page.locator(".frames")).to_contain_text("obj")
    page.get_by_label("Or a whole sentence").fill("The sledge eats hay.")
    page.keyboard.press("Enter")
    expect(page.get_by_label("Subject")).to_have_value("sledge")
    expect(page.locator(".selection .hdw")).to_have_text(["essen"])


def test_markup_stays_text_and_every_view_fits_a_phone(page, visit, english, there, back):
    page.set_viewport_size({"width": 360, "height": 640})
    views = [
        ("/", {"word": MARKUP}),
        ("/search", {"word": "bold", "by": "definition"}),
        ("/lql", {"query": "entry(.hdw: _word; ..def: _text)"}),
        ("/sprout", {"roots": "vehicle"}),
        ("/filter", {"seed": "vehicle"}),
        ("/asymmetries", {"dictionary": there, "back": back, "decided": "true"}),
        ("/frames", {"dictionary": there, "verb": MARKUP}),
    ]
    for path, query in views:
        visit(path, **{"dictionary": english} | query)
        expect(page.locator("main")).to_contain_text(MARKUP)
        expect(page.locator("[aria-busy]")).to_have_count(0)
        assert page.locator("img, main script, .prose b, .definition b").count() == 0, path
        assert page.evaluate("document.documentElement.scrollWidth") == 360, path


def test_without_the_token_the_page_says_how_to_save(page, client, english):
    page.goto(f"{client.base_url}/sprout?roots=vehicle&dictionary={english}")
    expect(page.get_by_text("You can only read here")).to_be_visible()
    expect(page.get_by_role("button", name="Save as a feature")).to_be_disabled()


def test_the_reference_lists_the_routes(page, visit):
    visit("/docs")
    expect(page.locator(".route h3").first).to_contain_text("/api/frames/{word}")
