import pytest

from lexnet import InputError
from tests.entries import entry, sense


def at_step(rows, step):
    return {row["sense"] or row["word"]: row["status"] for row in rows if row["step"] == step}


@pytest.fixture
def way(pair):
    return {"dictionary": pair[0], "back": pair[1]}


@pytest.fixture
def through(pair):
    return {"through": pair[0], "back": pair[1]}


@pytest.fixture
def humans(lexicon, pair):
    lexicon.feature_add("human", ["doctor", "guide", "pilot", "cutter.n.1"], dictionary=pair[0])
    yield
    for name in pair:
        lexicon.feature_remove("human", dictionary=name)


@pytest.mark.usefixtures("humans")
def test_without_constraint_a_feature_goes_from_whole_words_to_monosemous_ones(lexicon, way):
    rows = lexicon.propagate("human", **way)
    assert list(at_step(rows, 0)) == ["doctor.n.1", "guide.n.1", "pilot.n.1"]
    assert at_step(rows, 1) == {
        "medico.n.1": "carried",
        "guida": "polysemous",
        "guida alpina": "phrase",
        "pilota": "no-entry",
    }
    assert at_step(rows, 2) == {
        "doctor.n.1": "known",
        "physician.n.1": "new",
        "medical man": "phrase",
    }
    (new,) = (row for row in rows if row["status"] == "new")
    assert new["path"] == ["doctor.n.1", "medico.n.1", "physician.n.1"]


@pytest.mark.usefixtures("humans")
def test_under_constraint_it_goes_from_sense_to_linked_sense(lexicon, way, pair):
    lexicon.feature_add("human", ["medico"], dictionary=pair[1], value="no")
    lexicon.propagate("human", **way, constrained=True, save=True)
    italian = lexicon.feature_show(dictionary=pair[1])
    assert [(row["sense"], row["value"], row["reason"]) for row in italian] == [
        ("guida.n.2", "yes", "guide.n.1 > guida.n.2"),
        ("medico.n.1", "no", None),
        ("sarto.n.1", "yes", "cutter.n.1 > sarto.n.1"),
    ]
    assert lexicon.feature_show("leader", dictionary=pair[0])[0]["value"] == "yes"


@pytest.mark.usefixtures("humans")
def test_saving_twice_marks_the_same_senses(lexicon, way, pair):
    lexicon.propagate("human", **way, save=True)
    first = [lexicon.feature_show(dictionary=name) for name in pair]
    lexicon.propagate("human", **way, save=True)
    assert [lexicon.feature_show(dictionary=name) for name in pair] == first


def test_a_feature_may_come_from_a_mapped_dictionary(lexicon, load, way, pair):
    source = load([entry("cutter", "a tool", "one who cuts cloth"), entry("doctor", "a healer")])
    lexicon.feature_add("human", ["cutter.n.2", "doctor"], dictionary=source)
    assert list(at_step(lexicon.propagate("human", **way, source=source), 0)) == ["doctor.n.1"]
    lexicon.map_correct(source, pair[0], "cutter", "1:2;2:1")
    rows = lexicon.propagate("human", **way, source=source, constrained=True)
    assert at_step(rows, 1) == {"sarto.n.1": "carried"}


def test_the_terminal_shows_counts_and_paths(cli, pair, tmp_path):
    (tmp_path / "seed.txt").write_text("doctor\nguide\nnurse\n")
    run = cli(
        "propagate", "human", "--in", pair[0], "--back", pair[1], "--seed", tmp_path / "seed.txt"
    )
    assert "From en: 3 words" in run.out
    assert "doctor.n.1 → medico.n.1 → physician.n.1" in run.out


@pytest.mark.parametrize("feature", ["gender", "Feminine", "grammatical_gender", "+masc"])
def test_grammatical_gender_does_not_travel(lexicon, way, feature):
    with pytest.raises(InputError, match="does not travel"):
        lexicon.propagate(feature, **way, seed=["doctor"])


def test_transfer_drops_what_does_not_lead_back_and_clusters_the_rest(lexicon, thesaurus, through):
    rows = lexicon.transfer("dense", dictionary=thesaurus, **through)
    cluster = {row["word"]: row["cluster"] for row in rows}
    assert {word for word in cluster if not cluster[word]} == {"solido", "smussato"}
    assert cluster["denso"] != cluster["stupido"] != cluster["compatto"]
    loose = lexicon.transfer("dense", dictionary=thesaurus, **through, least=1)
    assert [row["word"] for row in loose if not row["kept"]] == ["solido"]


def test_a_transfer_has_a_matrix(lexicon, thesaurus, through):
    matrix = lexicon.matrix("dense.adj.1", dictionary=thesaurus, **through)
    linked = {
        row: {column for column, cell in zip(matrix["columns"], line, strict=True) if cell}
        for row, line in zip(matrix["rows"], matrix["cells"], strict=True)
    }
    assert linked == {"denso": {"dense", "solid"}, "compatto": {"compact", "solid"}}


def test_a_whole_thesaurus_becomes_a_new_one(cli, lexicon, thesaurus, pair, new_name):
    arguments = ("transfer", "--in", thesaurus, "--through", pair[0], "--back", pair[1], "--name")
    made = cli(*arguments, new_name(), "--json").json
    rows = lexicon.sprout("ottuso", by="synonym", dictionary=made["name"])
    assert (made["lang"], made["entries"]) == ("it", 4)
    assert [row["word"] for row in rows] == ["ottuso", "stupido"]
    assert "one of the sources" in cli(*arguments, thesaurus, "--replace").err


def test_translations_are_proposed_through_a_third_language(lexicon, load, through, new_name):
    french = load([entry("obtus", sense(xlat=["dull", "dense"]), pos="adj")], "fr", "en")
    rows = lexicon.pivot("obtus", dictionary=french, **through)
    assert [(row["target"], row["kept"]) for row in rows] == [
        ("ottuso", True),
        ("denso", False),
        ("smussato", False),
    ]
    made = lexicon.pivot_all(new_name(), dictionary=french, **through)
    (shown,) = lexicon.show("obtus", dictionary=made["name"])
    assert (made["lang"], made["target_lang"]) == ("fr", "it")
    assert shown["superhom"][0]["hom"][0]["sens"] == [
        {"xlat": [{"spel": "ottuso", "note": "via dense, dull"}]}
    ]


def test_the_languages_must_fit(lexicon, thesaurus, pair):
    with pytest.raises(InputError, match="translates from it"):
        lexicon.transfer("dense", dictionary=thesaurus, through=pair[1], back=pair[0])


def test_a_seed_that_is_also_another_part_of_speech_needs_a_tagged_translation(lexicon, load):
    idle = entry("idle", "A lazy person.")
    idle["superhom"][0]["hom"].append({"pos": "adj", "sens": [{"def": "Not working."}]})
    source = load([idle])
    there = load([entry("idle", sense(xlat=["pigro", "fannullone"]), pos="")], "en", "it")
    lazy, loafer = sense(xlat=["lazy"]), sense(xlat=["loafer"])
    back = load([entry("pigro", lazy, pos=""), entry("fannullone", loafer)], "it", "en")
    lexicon.feature_add("human", ["idle.n.1"], dictionary=source)
    rows = lexicon.propagate("human", source=source, dictionary=there, back=back, pos="n")
    assert at_step(rows, 2) == {"loafer": "new"}
