from tests.asymmetries import samples
from tests.asymmetries.samples import synonyms


def open_report(page, lexicon, tmp_path, *names):
    lexicon.asymmetry_report(*names, using=[]).write(tmp_path / "report.html")
    page.goto((tmp_path / "report.html").as_uri())


def headings(page):
    return page.locator("article h2").all_inner_texts()


def test_entries_side_by_side_with_search_and_filters(page, lexicon, pair, tmp_path):
    open_report(page, lexicon, tmp_path, *pair)
    own, other = page.locator("article").first.locator(".entry").all()
    assert own.locator("mark").inner_text() == "vettura"
    assert other.locator(".meant").inner_text() == "n 1 automobile + car"

    page.click("#chart button:has-text('variant')")
    assert page.inner_text("#count") == "1–4 of 4"
    page.fill("#search", "CITTA")
    assert sorted(headings(page)) == ["città → city", "city → citta"]
    page.select_option("#status", "no-entry")
    assert headings(page) == ["city → citta"]
    page.select_option("#dictionary", pair[1])
    assert page.inner_text("#rows") == "No row matches."


def test_verdicts_given_on_the_page_reach_the_store(page, lexicon, load, tmp_path):
    name = load(samples.thesaurus())
    open_report(page, lexicon, tmp_path, name)
    row = page.locator("article", has_text="say → add")
    row.get_by_role("button", name="Reject").click()
    row.get_by_label("Note").fill('=too "loose", I think')
    page.reload()
    with page.expect_download() as download:
        page.click("#save")
    download.value.save_as(tmp_path / "verdicts.csv")
    lexicon.verdicts(tmp_path / "verdicts.csv")
    (addendum,) = lexicon.addenda(name)
    assert addendum["values"] == {"verdict": "reject", "note": '=too "loose", I think'}


def test_words_stay_text_and_rows_come_in_pages(page, lexicon, load, tmp_path):
    markup = "</script><!--<b>{{7*7}}"
    name = load([synonyms("__proto__", ", ".join([markup, *(f"w{n}" for n in range(59))]))])
    open_report(page, lexicon, tmp_path, name)
    assert headings(page)[0] == f"__proto__ → {markup}"
    page.click("#next")
    assert (page.inner_text("#count"), len(headings(page))) == ("51–60 of 60", 10)


def test_a_page_that_is_cut_short_says_so(page, lexicon, thesaurus, tmp_path, monkeypatch):
    monkeypatch.setattr("lexnet.services.asymmetries.page._MOST_ROWS", 2)
    open_report(page, lexicon, tmp_path, thesaurus)
    assert "first 2 of 5 rows" in page.inner_text("#notice")
    assert len(headings(page)) == 2


def test_an_empty_report(page, lexicon, load, tmp_path):
    open_report(page, lexicon, tmp_path, load([synonyms("big", "large"), synonyms("large", "big")]))
    assert page.inner_text("#rows") == "There is nothing to report."
