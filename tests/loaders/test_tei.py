import pytest

from tests.loaders.reading import read

SHIP = "<form><orth>ship</orth></form>"


@pytest.fixture
def tei(tmp_path):
    def reading(body, title="English-Italian Pocket Dictionary", header="", **options):
        return read(
            tmp_path / "words.xml",
            '<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt>'
            f"<title>{title}</title></titleStmt></fileDesc>{header}</teiHeader>\n"
            f"<text><body>{body}</body></text></TEI>",
            **options,
        )

    return reading


def cit(quote, more=""):
    return f'<cit type="trans"><quote>{quote}</quote>{more}</cit>'


def test_an_entry_becomes_the_standard_tree(tei):
    reading = tei(
        "<entry><form><orth>sail</orth><pron>seil</pron></form><gramGrp><pos>vt</pos></gramGrp>"
        f'<sense n="1"><usg type="dom">Naut</usg>{cit("governare")}'
        f'<cit type="example"><quote>sail a raft</quote>{cit("governare una zattera")}</cit>'
        "</sense></entry>"
    )
    sense = {
        "snum": "1",
        "domain": ["Naut"],
        "xlat": [{"spel": "governare"}],
        "xmp": [{"gloss": "sail a raft", "tran": [{"text": "governare una zattera"}]}],
    }
    hom = {"pos": "v", "feat": ["trans"], "sens": [sense]}
    assert reading.entries["sail"]["superhom"] == [{"pron": ["seil"], "hom": [hom]}]
    assert reading.languages == ("en", "it")


def test_what_the_markup_only_implies_is_spelled_out(tei):
    reading = tei(
        f"<entry>{SHIP}<etym><lang>OE</lang><mentioned>scip</mentioned></etym><sense><cit>"
        '<quote>a tall<lb/><oRef/> sail<lb break="no"/>ed</quote>'
        "<bibl><author>Hale</author><title>Seas</title></bibl></cit></sense></entry>"
    )
    assert reading.superhom("ship")["etym"] == "OE scip"
    assert reading.senses["ship..1"]["xmp"] == [
        {"gloss": "a tall ship sailed", "cite": "Hale Seas"}
    ]


def test_marked_languages_outrank_the_title_and_the_user_outranks_both(tei):
    header = (
        '<profileDesc><langUsage><language ident="nld" role="sourceLanguage"/>'
        '<language ident="fr" role="targetLanguage"/></langUsage></profileDesc>'
    )
    assert tei(f"<entry>{SHIP}</entry>", header=header).languages == ("nl", "fr")
    assert tei(f"<entry>{SHIP}</entry>", header=header, lang="af").languages == ("af", "fr")
    assert tei(f"<entry>{SHIP}</entry>", title="Well-Known Words").languages == (None, None)


@pytest.mark.parametrize(
    ("quote", "xlat"),
    [
        ("nave, barca; legno", [{"spel": "nave"}, {"spel": "barca"}, {"spel": "legno"}]),
        ("nave (grande, a vela)", [{"spel": "nave (grande, a vela)"}]),
        ("(im)barcare", [{"spel": "(im)barcare"}]),
        ("2,5 nodi", [{"spel": "2,5 nodi"}]),
    ],
)
def test_several_translations_in_one_quote(tei, quote, xlat):
    reading = tei(f"<entry>{SHIP}<sense>{cit(quote)}</sense></entry>")
    assert reading.senses["ship..1"]["xlat"] == xlat


def test_grammar_and_usage_inside_a_translation_stay_with_it(tei):
    inside = '<gramGrp><gen>f</gen></gramGrp><usg type="reg">poet.</usg><usg type="dom">Naut</usg>'
    reading = tei(f"<entry>{SHIP}<sense>{cit('prora', inside)}</sense></entry>")
    xlat = {"spel": "prora", "note": "poet.", "gnd": "f", "domain": ["Naut"]}
    assert reading.senses["ship..1"] == {"xlat": [xlat]}


def test_a_def_translates_only_in_a_bilingual_dictionary(tei):
    entry = f"<entry>{SHIP}<sense><def>nave, barca</def></sense></entry>"
    assert tei(entry).words("ship..1") == ["nave", "barca"]
    assert tei(entry, title="Words").senses["ship..1"] == {"def": "nave, barca"}


def test_a_def_beside_translations_defines(tei):
    reading = tei(f"<entry>{SHIP}<sense><def>a big boat</def>{cit('nave')}</sense></entry>")
    assert reading.senses["ship..1"] == {"def": "a big boat", "xlat": [{"spel": "nave"}]}


def test_a_def_in_a_sub_sense_of_a_translated_sense_defines(tei):
    reading = tei(
        f"<entry>{SHIP}<sense>{cit('nave')}<sense><def>boat</def></sense></sense></entry>"
    )
    assert reading.senses["ship..2"] == {"snum": "1.1", "def": "boat"}


def test_sub_senses_keep_their_place_and_the_labels_of_their_group(tei):
    reading = tei(
        f'<entry>{SHIP}<sense n="1"><usg type="dom">Naut</usg><sense n="a">{cit("nave")}</sense>'
        f'<sense n="1b">{cit("barca")}</sense></sense>'
        f'<sense n="2">{cit("aereo")}<sense>{cit("razzo")}</sense></sense></entry>'
    )
    assert [(s["snum"], s.get("domain")) for s in reading.senses.values()] == [
        ("1a", ["Naut"]),
        ("1b", ["Naut"]),
        ("2", None),
        ("2.1", None),
    ]


@pytest.mark.parametrize("tag", ["hom", "entry", "sense"])
def test_parts_of_speech_however_they_are_grouped(tei, tag):
    groups = "".join(
        f'<{tag}><gramGrp><gram type="pos">{pos}</gram></gramGrp><sense>{cit(word)}</sense></{tag}>'
        for pos, word in (("noun", "nave"), ("verb", "spedire"))
    )
    reading = tei(f"<entry>{SHIP}{groups}</entry>")
    assert (reading.words("ship.n.1"), reading.words("ship.v.1")) == (["nave"], ["spedire"])
    assert len(reading.superhom("ship")["hom"]) == 2


@pytest.mark.parametrize("tag", ["re", "entry"])
def test_a_nested_entry_is_an_entry_of_its_own(tei, tag):
    inner = f"<{tag}><form><orth>~ oars</orth></form><sense>{cit('disarmare')}</sense></{tag}>"
    reading = tei(f"<entry>{SHIP}<sense>{cit('nave')}</sense>{inner}</entry>")
    assert reading.words("ship oars..1") == ["disarmare"]
    assert reading.superhom("ship oars")["rel"] == [{"type": "main", "spel": "ship"}]


def test_other_spellings_and_inflections(tei):
    reading = tei(
        "<entry><form><orth/><orth>grey</orth><orth>gray</orth>"
        '<form type="infl"><orth>greyer</orth><gramGrp><gram>comp</gram></gramGrp></form>'
        "</form></entry>"
    )
    assert reading.superhom("grey") == {
        "altspel": [{"spel": "gray"}],
        "hom": [{"morph": ["greyer"], "infl": "greyer (comp)"}],
    }


def test_an_entry_with_an_empty_orth_is_reported_at_its_line(tei):
    reading = tei(f"<entry>{SHIP}</entry>" + "\n" * 70_000 + "<entry><form><orth/></form></entry>")
    assert list(reading.entries) == ["ship"]
    assert reading.flaws == [("no-headword", 70_002)]


def test_a_translation_outside_any_sense_makes_none(tei):
    assert tei(f"<entry>{SHIP}{cit('nave')}</entry>").hom("ship") == {"xlat": [{"spel": "nave"}]}


def test_a_reference_to_a_sense_names_it_as_it_is_after_merging(tei):
    boat = "<entry><form><orth>boat</orth></form><sense{}/></entry>"
    reading = tei(
        f'<entry>{SHIP}<sense><xr type="syn"><ptr target="#b2"/></xr>'
        '<xr><ptr target="#gone"/></xr></sense></entry>'
        + boat.format("")
        + boat.format(' xml:id="b2"')
    )
    assert reading.senses["ship..1"]["syn"] == [{"spel": "boat", "senseno": "boat..2"}]
    assert reading.flaws == [("dangling-reference", 2)]


def test_an_unknown_element_is_kept_under_its_own_name(tei):
    reading = tei(f"<entry>{SHIP}<sense><tonnage>900</tonnage><xlat>x</xlat></sense></entry>")
    assert reading.senses["ship..1"] == {"tonnage": "900", "own_xlat": "x"}


@pytest.mark.parametrize(("name", "count"), [("eng-ita", 6369), ("ita-eng", 6251)])
def test_freedict_pairs(shared, name, count):
    reading = read(shared / f"data/freedict/{name}.tei")
    pairs = {(id.rsplit(".", 2)[0], word) for id in reading.senses for word in reading.words(id)}
    assert len(pairs) == count
