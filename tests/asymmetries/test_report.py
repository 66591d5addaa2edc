import pytest

import lexnet
from tests.asymmetries.samples import by_link, synonyms, translations
from tests.entries import entry, sense


def outcomes(rows):
    return {link: (row["status"], row["cause"]) for link, row in by_link(rows).items()}


def test_every_cause_in_a_thesaurus(lexicon, thesaurus):
    assert outcomes(lexicon.asymmetries(thesaurus, using=[])) == {
        ("assembly", "throng"): ("no-return", "oversight"),
        ("say", "add"): ("no-return", "missing-sense"),
        ("book", "manual"): ("no-return", "specific-word"),
        ("assembly", "conclave"): ("no-entry", "missing-entry"),
        ("assembly", "large gathering"): ("no-entry", "phrase"),
    }


def test_every_cause_in_a_bilingual_pair(lexicon, pair):
    assert outcomes(lexicon.asymmetries(*pair, using=[])) == {
        ("car", "vettura"): ("no-return", "oversight"),
        ("allege", "asserire"): ("no-return", "derived-form"),
        ("book", "quaderno"): ("no-return", "specific-word"),
        ("moment", "importanza"): ("no-return", "rare-sense"),
        ("city", "citta"): ("no-entry", "variant"),
        ("città", "city"): ("no-return", "variant"),
        ("run", "correre"): ("no-return", "variant"),
        ("correre", "to run"): ("no-entry", "variant"),
        ("analizzare", "parse"): ("no-entry", "missing-entry"),
        ("analizzare", "take a close look"): ("no-entry", "phrase"),
    }


def test_the_oversight_comes_first_with_its_evidence_and_fix(lexicon, pair):
    first, *rest = rows = lexicon.asymmetries(*pair, using=[])
    assert (first["dictionary"], first["sense"], first["target"]) == (pair[0], "car.n.1", "vettura")
    assert "“automobile”" in first["evidence"]
    assert first["fix"] == "Add “car” to vettura.n.1."
    assert rest[-1]["cause"] == "phrase"
    assert by_link(rows)["city", "citta"]["fix"].startswith("Write “città” for “citta”")


def test_a_gap_among_returned_links_outranks_a_gap_among_gaps(lexicon, load):
    name = load(
        [
            synonyms("aa", "bb, cc, dd"),
            synonyms("bb", "aa, cc"),
            synonyms("cc", "aa, bb"),
            synonyms("dd", "bb"),
            synonyms("ab", "bb, cc, dd"),
        ]
    )
    rows = by_link(lexicon.asymmetries(name, using=[]))
    assert rows["aa", "dd"]["cause"] == rows["ab", "dd"]["cause"] == "oversight"
    assert rows["aa", "dd"]["score"] > rows["ab", "dd"]["score"]


def test_a_word_that_many_entries_give_is_less_expected_to_answer(lexicon, load):
    giving = [synonyms(hdw, "thing") for hdw in ("aa", "bb", "cc", "dd")]
    targets = [synonyms("thing", "object"), synonyms("gizmo", "object")]
    name = load([*giving, synonyms("ee", "gizmo"), *targets])
    rows = by_link(lexicon.asymmetries(name, using=[]))
    assert rows["ee", "gizmo"]["score"] > rows["aa", "thing"]["score"]


def test_other_dictionaries_supply_hypernyms_labels_and_synonyms(lexicon, load):
    there = load(
        [
            translations("dog", "barbone"),
            translations("wain", "carro"),
            translations("sofa", "divano"),
            translations("oak", "albero"),
        ],
        "en",
        "it",
    )
    back = load(
        [
            translations("barbone", "poodle"),
            translations("carro", "cart"),
            translations("divano", "couch"),
            translations("albero", "tree, sea lion"),
        ],
        "it",
        "en",
    )
    witness = load(
        [
            entry("poodle", "A dog with curly hair."),
            entry("oak", "A tree that bears acorns."),
            entry("wain", sense("A cart.", note=["Obs."])),
            entry("sea lion", "A large seal."),
            synonyms("couch", "sofa"),
        ]
    )
    expected = {
        ("dog", "barbone"): "specific-word",
        ("wain", "carro"): "rare-sense",
        ("oak", "albero"): "rare-sense",
        ("sofa", "divano"): "oversight",
        ("albero", "sea lion"): "missing-entry",
    }
    rows = by_link(lexicon.asymmetries(there, back, using=witness))
    assert {link: rows[link]["cause"] for link in expected} == expected
    assert all(witness in rows[link]["evidence"] for link in expected)
    assert by_link(lexicon.asymmetries(there, back))["dog", "barbone"]["cause"] == "specific-word"
    assert (
        by_link(lexicon.asymmetries(there, back, using=[]))["dog", "barbone"]["cause"]
        == "oversight"
    )


def test_labels_and_listed_spellings_explain_links(lexicon, load):
    colour = synonyms("colour", "hue")
    colour["superhom"][0]["altspel"] = [{"spel": "color"}]
    old = entry("tinct", sense(syn=["hue"], note=["archaic"]))
    rows = outcomes(lexicon.asymmetries(load([colour, old, synonyms("hue", "color")]), using=[]))
    assert rows == {
        ("hue", "color"): ("no-entry", "variant"),
        ("colour", "hue"): ("no-return", "variant"),
        ("tinct", "hue"): ("no-return", "rare-sense"),
    }


def test_only_a_noun_heads_a_more_specific_phrase(lexicon, load):
    given = {"di": "their", "privo": "unconscious", "cassa": "coffin"}
    back = {"their": "di loro", "unconscious": "privo di sensi", "coffin": "cassa da morto"}
    pair = [
        load([translations(*link, pos="") for link in links.items()], *langs)
        for links, langs in ((given, ("it", "en")), (back, ("en", "it")))
    ]
    witness = load([synonyms("privo", "mancante", pos="adj")], "it")
    rows = by_link(lexicon.asymmetries(*pair, using=witness))
    assert [rows[link]["cause"] for link in given.items()] == ["phrase", "phrase", "specific-word"]


def test_links_above_the_senses_and_into_other_languages(lexicon, load):
    above = {"hdw": "cat", "superhom": [{"xlat": [{"spel": "gatto"}, {"spel": "micio"}]}]}
    mixed = entry(
        "dog", sense(xlat=["cane", "cane", {"spel": "Hund", "lang": "de"}]), sense(xlat=["cane"])
    )
    there = load([above, mixed], "en", "it")
    back = load(
        [translations("gatto", "cat"), entry("cane", sense(xlat=[{"spel": "dog", "lang": "nl"}]))],
        "it",
        "en-GB",
    )
    rows = lexicon.asymmetries(there, back, using=[])
    assert sorted((row["target"], row["sense"], row["status"]) for row in rows) == [
        ("cane", "dog.n.1", "no-return"),
        ("cane", "dog.n.2", "no-return"),
        ("micio", None, "no-entry"),
    ]


def test_a_page_has_both_entries(lexicon, pair):
    report = lexicon.asymmetry_report(*pair, using=[])
    found = report.page(1, 1, search="CITTÀ")
    assert found["total"] == 2
    assert {entry["hdw"] for entry in found["rows"][0]["entries"]} == {"city", "città"}
    (row,) = report.page(cause="missing-entry")["rows"]
    assert row["entries"] == [translations("analizzare", "parse, take a close look", pos="v"), None]


def test_dictionaries_that_do_not_fit_are_refused(lexicon, load, pair, thesaurus):
    french = load([translations("chat", "cat")], "fr", "en")
    with pytest.raises(lexnet.InputError, match=r"translates into it, but .* is in fr"):
        lexicon.asymmetries(pair[0], french)
    with pytest.raises(lexnet.InputError, match="has no translations"):
        lexicon.asymmetries(thesaurus, pair[1])
    with pytest.raises(lexnet.InputError, match="name the other direction too"):
        lexicon.asymmetries(pair[0])


def test_the_summary_in_the_terminal(cli, thesaurus):
    run = cli("asymmetries", thesaurus, "--alone")
    assert run.status == 0
    assert "5 one-way links to decide" in run.out
    assert "Add “assembly” to throng.n.1." in run.out


@pytest.mark.parametrize(
    ("fail_on", "status"),
    [("any", 1), ("no-entry", 1), ("variant,oversight", 1), ("variant", 0), ("oversite", 2)],
)
def test_fail_on(cli, thesaurus, fail_on, status):
    assert cli("asymmetries", thesaurus, "--alone", "--fail-on", fail_on).status == status


def test_a_cause_and_a_status_narrow_each_other(cli, pair):
    rows = cli("asymmetries", *pair, "--alone", "--cause", "variant,no-entry", "--json").json
    assert {row["target"] for row in rows} == {"citta", "to run"}


def test_freedicts_english_and_italian(lexicon, new_name, shared):
    names = [
        lexicon.load(shared / f"data/freedict/{stem}.tei", new_name())["name"]
        for stem in ("eng-ita", "ita-eng")
    ]
    rows = lexicon.asymmetries(*names, using=[])
    links = [by_link(row for row in rows if row["dictionary"] == name) for name in names]
    assert [len(side) for side in links] == [962, 844]
    assert [sum(r["status"] == "no-entry" for r in side.values()) for side in links] == [498, 633]
