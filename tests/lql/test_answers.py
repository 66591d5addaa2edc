"""What the differential test does not reach: order, values, layouts, the network and OUTPUT."""

import pytest

import lexnet
from lexnet.cypher.addenda import save_addenda
from lexnet.cypher.saved_links import write_links
from lexnet.cypher.trees import read_all
from lexnet.ldb.addendum import Addendum, Anchor
from lexnet.ldb.progress import silent
from lexnet.ldb.sense_link import SenseLink
from tests.entries import entry, sense


@pytest.fixture
def lines(lexicon, words):
    return lambda text, **values: list(lexicon.lql_query(text, values, dictionary=words).lines())


def test_order_is_alphabetical_unless_the_query_says_otherwise(ask):
    assert ask("entry(.hdw: _w) LIMIT(6)") == ["10", "9", "boat", "car", "Émigré", "ferry"]
    assert ask("entry(.hdw: _w) ORDER(_w) LIMIT(6)") == [
        "9",
        "10",
        "boat",
        "car",
        "Émigré",
        "ferry",
    ]
    assert ask("entry(.hdw: _w) ORDER(length(_w) desc, _w) LIMIT(2)") == ["vehicle", "Émigré"]
    assert ask("entry(..domain: _d) ORDER(_d desc)") == ["sport", "sea", None]


def test_null_stands_only_for_a_path_that_is_absent_altogether(ask):
    assert ask('entry(.hdw: "car"; ..xlat.spel: _t)') == ["auto"]
    assert ask('entry(.hdw: "car"; ..sens(.id: _id; .xlat: _x)) CONDITION(_x = null)') == [
        ("car.n.2", None)
    ]


def test_values_stand_in_for_variables(ask):
    query = "entry(.hdw: _word; ..xlat.spel: _t)"
    assert ask(query, word=" boat ") == [("boat", "barca")]
    assert ask(query, _WORD=["ferry", "car", "none"]) == [("car", "auto"), ("ferry", "traghetto")]
    assert ask(query, word='") DETACH DELETE entry //') == []
    longer = "entry(.hdw: _w) CONDITION(length(_w) > _n)"
    assert (ask(longer, n=6), ask(longer, n=5)) == (["vehicle"], ["Émigré", "vehicle"])


def test_rows_have_the_promised_keys(lexicon, words):
    query = """entry(.hdw: p. "boat"; ..sens: _S(.xlat: p.; .xlat.spel: p.; .genus.spel: p.))
        FORMAT(cnt._s)"""
    assert lexicon.lql(query, dictionary=words) == [
        {"hdw": "boat", "xlat": {"spel": "barca"}, "spel": "barca", "spel2": "vehicle", "cnt.s": 1}
    ]


def test_a_query_that_asks_for_nothing_gives_the_entries(ask, lexicon, words):
    (shown,) = lexicon.show("ferry", dictionary=words)
    assert [found | {"dictionary": words} for found in ask('entry..xlat.spel: "traghetto"')] == [
        shown
    ]


def test_aggregates_over_levels_that_are_skipped(ask):
    assert ask("entry(.hdw: _w; ..xlat.spel: _t) CONDITION(cnt.sens._t > 1)") == [("sail", 2)]
    assert ask("entry(.hdw: _w; ..sens: _s) CONDITION(cnt._s >= 2)") == [("car", 2)]
    assert ask("entry(.hdw: _w; ..sens: _s) CONDITION(cnt.entry._s = 2; cnt._s = 1)") == [
        ("sail", 2, 1)
    ]
    assert ask('entry(.hdw: _w; ..def: "none") FORMAT(cnt.all._w)') == [0]


def test_min_and_max_put_numbers_by_size_before_text(ask):
    query = "entry(.hdw: _w) CONDITION(length(_w) < 4) FORMAT(min.all._w max.all._w)"
    assert ask(query) == [(word, 9, "car") for word in ("10", "9", "car")]


def test_matches_looks_anywhere_in_the_text(ask):
    assert ask(
        r'entry(.hdw: _w; ..def: _d) CONDITION(matches(_d, "\bwat"); matches(_w, "^b"))'
    ) == [("boat", "A vehicle for water.")]


def test_layouts(lines):
    sail = 'entry(.hdw: _w; ..xlat.spel: _t) CONDITION(_w = "sail")'
    assert lines(sail + r" FORMAT(_w: _t \_x \))") == ["sail: vela, navigare, salpare _x )"]
    assert lines(sail + " FORMAT(\nA   B\n_t  (_w)\n%box)") == [
        "A         B",
        "vela      (sail)",
        "navigare",
        "salpare",
    ]
    assert lines("entry(.hdw: _w) FORMAT(cnt.all._w words)") == ["8 words"]
    assert lines('entry(.hdw: "sail"; ..hom(.pos: "v"; .sens.xlat: p.))') == [
        "xlat",
        "+-spel navigare",
        "xlat",
        "+-spel salpare",
    ]
    assert lines('entry(.hdw: p. "sail"; ..sens: p. cnt.entry._s)') == ["hdw sail", "cnt.s 2"]


def test_the_network_in_conditions(lexicon, store, load):
    name = load(
        [
            entry("zcab", sense(syn=["ztaxi"], rel=[{"type": "hypernym", "spel": "zcar"}])),
            entry("zcar", sense(rel=[{"type": "antonym", "spel": "zfoot"}])),
            *(entry(hdw, sense(snum="1")) for hdw in ("zthing", "ztaxi", "zfoot")),
        ],
        lang="qaa",
    )
    steps = [("zcab", "zcar"), ("zcar", "zthing"), ("zthing", "zcar")]
    links = [SenseLink("IS_A", name, f"{a}.n.1", name, f"{b}.n.1", {}) for a, b in steps]
    write_links(store.graph, links, len(links), silent)
    marks = {"zcab.n.1": "likely", "zcar.n.1": "no"}
    save_addenda(
        store.graph,
        [
            Addendum("feature", name, "fast", (Anchor(name, s),), {"value": v})
            for s, v in marks.items()
        ],
    )

    def words_where(condition):
        rows = lexicon.lql(f"{name}:entry(.hdw: _w; ..sens: _s) CONDITION({condition})")
        return " ".join(row["w"] for row in rows)

    assert words_where('isa(_s, "zthing.n.1"); _w ¬= "zthing"') == "zcab zcar"
    assert words_where('isa(_s, "zcar") & _w ¬= "zcar"') == "zcab zthing"
    assert words_where('has(_s, "fast")') == "zcab"
    assert words_where('chain(_w, "ztaxi", 1)') == "zcab ztaxi"
    assert words_where('chain("ztaxi", _w, 3)') == "zcab zcar ztaxi"
    assert words_where('chain(_w, left(_w, 3) || "r", 1)') == "zcab zcar"
    assert lexicon.lql(f'{name}:entry(..sens(.id: _id; .feature: _f(.value: "no")))') == [
        {"id": "zcar.n.1", "f": {"name": "fast", "value": "no", "origin": None}}
    ]


def test_the_answer_ldb_is_a_dictionary_like_any_other(lexicon, store, words, new_name):
    name = new_name()
    query = (
        f"""entry(.hdw: _w; .superhom.hom.sens(.domain: "sea"; .def; .xlat)) OUTPUT(LDB {name})"""
    )
    assert lexicon.lql(query, dictionary=words) == [{"w": "ferry"}, {"w": "sail"}]
    stored = store.dictionary(name)
    assert list(read_all(store.graph, stored))[1] == entry(
        "sail", sense("A sheet of cloth.", xlat=["vela"], domain=["sea"]), pos=None
    )
    assert list(stored.design.at("superhom", "hom", "sens").children) == ["def", "domain", "xlat"]
    assert (stored.lang, stored.target_lang, stored.entries) == ("en", "it", 2)
    assert lexicon.lql(f'{name}:entry(.hdw: _w; ..xlat.spel: "vela")') == [{"w": "sail"}]
    with pytest.raises(lexnet.InputError, match="--replace"):
        lexicon.lql(query, dictionary=words)
    lexicon.lql(query.replace('"sea"', '"none"'), dictionary=words, replace=True)
    assert lexicon.lql(f"{name}:entry(..def: _d)") == []


def test_references_in_an_answer_ldb_follow_their_senses(lexicon, load, new_name):
    named = [{"spel": "b", "senseno": "b.n.1"}, {"spel": "b", "senseno": "b.n.2"}]
    kept = {"note": "kept"}
    source = load([entry("a", sense(syn=named, **kept)), entry("b", sense(snum="1"), kept)])
    name = new_name()
    lexicon.lql(f'{source}:entry..sens(.note: "kept"; .syn) OUTPUT(LDB {name})')
    assert lexicon.lql(f"{name}:entry..syn: _s LIMIT(2)") == [
        {"s": {"spel": "b"}},
        {"s": {"spel": "b", "senseno": "b..1"}},
    ]


def test_an_index_of_values_can_be_looked_up(lexicon, words, new_name):
    name = new_name()
    lexicon.lql(f"{words}:entry(.hdw: _w; ..domain: _d) OUTPUT(INDEX {name})")
    assert lexicon.show("sea", dictionary=name)[0]["headword"] == ["ferry", "sail"]


def test_what_the_service_may_forbid(lexicon, words, new_name, tmp_path):
    def guarded(text, **options):
        query = lexicon.lql_query(
            text, dictionary=words, read_only=True, write_files=False, **options
        )
        return list(query.rows())

    with pytest.raises(lexnet.InputError, match="cannot write files"):
        guarded(f'entry(.hdw: _w) OUTPUT(FILE "{tmp_path / "out"}")')
    for text in ("entry d.", f"entry(.hdw: _w) OUTPUT(LDB {new_name()})"):
        with pytest.raises(lexnet.InputError, match="would change data"):
            guarded(text)
        assert len(guarded(text, dry_run=True)) == 8
    assert list(tmp_path.iterdir()) == []


def test_a_replaced_dictionary_is_read_by_its_new_design(lexicon, load):
    name = load([{"hdw": "a", "tag": "x"}])
    assert lexicon.lql(f"{name}:entry(.tag: _t)") == [{"t": "x"}]
    load([{"hdw": "a", "tag": ["y", "z"]}], name=name)
    assert lexicon.lql(f"{name}:entry(.tag: _t)") == [{"t": "y"}, {"t": "z"}]


def test_an_answer_of_several_records_arrives_whole(lexicon, load):
    name = load([{"hdw": "a", "n": [str(number) for number in range(2000)]}])
    assert [row["n"] for row in lexicon.lql(f"{name}:entry(.n: _n)")] == [
        str(n) for n in range(2000)
    ]


def test_users_text_stays_data(lexicon, store, load, new_name):
    odd = "a\"'\\`$p0{x}\\u0060\\u0022 /*"
    name = load(
        [{"hdw": odd, odd + "\nb": {odd: [odd]}}, {"hdw": "other"}], name=new_name(odd + "\n")
    )

    def quoted(text):
        return '"' + text.replace('"', '""') + '"'

    inner = quoted(odd + "\nb")
    text = f"""{quoted(name)}:entry(.hdw: {quoted(odd)}; .{inner}.{quoted(odd)}: p. _null)
        CONDITION(_null || {quoted(chr(10))} == {quoted(odd + chr(10))})"""
    assert lexicon.lql(text) == [{"null": odd, odd: odd}]
    assert lexicon.lql(
        lexicon.lql_rewrite(text.replace(inner + ".", "."), "linear")
    ) == lexicon.lql(text)
    compiled = lexicon.lql_query(text).cypher()
    assert "\\u0060" not in compiled["statement"]
    for rows in (
        store.graph.read(compiled["cypher"]),
        store.graph.read(compiled["statement"], **compiled["parameters"]),
    ):
        assert [(row["null"], *set(row.values())) for row in rows] == [(odd, odd)]
