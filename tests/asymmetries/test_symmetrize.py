import pytest

import lexnet
from lexnet.cypher.trees import read_all
from tests.asymmetries import samples
from tests.asymmetries.samples import by_link, synonyms


def entries(store, name):
    return {entry["hdw"]: entry for entry in read_all(store.graph, store.dictionary(name))}


def senses_of(entry):
    return entry["superhom"][0]["hom"][0]["sens"]


def test_a_thesaurus_gains_marked_entries_senses_and_links(lexicon, store, thesaurus, new_name):
    before, new = entries(store, thesaurus), new_name()
    (made,) = lexicon.symmetrize(thesaurus, name=new, using=[])
    assert (made["added_entries"], made["added_senses"], made["added_links"]) == (2, 3, 5)
    after = entries(store, new)
    assert senses_of(after["throng"]) == [
        {"syn": [{"spel": "crowd"}, {"spel": "assembly", "added": "oversight"}]}
    ]
    assert senses_of(after["add"])[1] == {
        "syn": [{"spel": "say", "added": "missing-sense"}],
        "added": "missing-sense",
    }
    assert after["conclave"]["added"] == "missing-entry"
    assert list(after)[:3] == ["assembly", "book", "conclave"]
    assert lexicon.asymmetries(new) == []
    assert entries(store, thesaurus) == before


def test_a_pair_becomes_symmetric_and_exports(cli, lexicon, store, pair, new_name, tmp_path):
    new = [new_name(), new_name()]
    run = cli("symmetrize", *pair, "--name", new[0], "--name", new[1])
    assert f"Made {new[0]} from {pair[0]}, adding 3 entries" in run.out
    assert cli("asymmetries", *new, "--fail-on", "any", "--json").json == []
    assert entries(store, new[1])["citta"]["superhom"][0]["rel"][0]["spel"] == "città"

    assert cli("export", new[1], "-o", tmp_path / "back.tei").status == 0
    again = lexicon.load(tmp_path / "back.tei", new_name())["name"]
    assert lexicon.asymmetries(new[0], again) == []
    assert senses_of(entries(store, again)["vettura"])[0]["xlat"][1]["added"] == "oversight"


def test_by_cause(lexicon, thesaurus, new_name):
    new = new_name()
    lexicon.symmetrize(thesaurus, name=new, cause=["oversight", "phrase"], using=[])
    assert {row["target"] for row in lexicon.asymmetries(new)} == {"add", "manual", "conclave"}


def test_verdicts_choose_what_is_added_and_go_with_it(lexicon, load, new_name):
    name, only_accepted, whole = load(samples.thesaurus()), new_name(), new_name()
    lexicon.verdict(name, "assembly", "assembly.n.1", "throng", "accept")
    lexicon.verdict(name, "say", "say.v.1", "add", "reject")
    assert lexicon.symmetrize(name, name=only_accepted, accepted=True)[0]["added_links"] == 1
    assert ("assembly", "throng") not in by_link(lexicon.asymmetries(only_accepted, decided=True))
    lexicon.symmetrize(name, name=whole)
    assert [(r["target"], r["verdict"]) for r in lexicon.asymmetries(whole, decided=True)] == [
        ("add", "reject")
    ]


def test_a_new_entry_has_a_sense_for_each_meaning(lexicon, store, load, new_name):
    words = [synonyms("shore", "coast, bank"), synonyms("coast", "shore, bank")]
    bare = {"hdw": "lender"}
    name, new = load([*words, synonyms("fund", "bank, lender"), bare]), new_name()
    lexicon.symmetrize(name, name=new, using=[])
    found = senses_of(entries(store, new)["bank"])
    assert [[link["spel"] for link in s["syn"]] for s in found] == [["shore", "coast"], ["fund"]]
    assert lexicon.asymmetries(new) == []


def test_names_are_checked_before_anything_is_made(lexicon, store, pair, thesaurus, new_name):
    new = new_name()
    for names, replace, message in [
        ([new], False, "one --name for each"),
        ([new, new], False, "a name of its own"),
        ([new, pair[0].upper()], True, "a name of its own"),
        ([new, thesaurus], False, "already loaded"),
    ]:
        with pytest.raises(lexnet.InputError, match=message):
            lexicon.symmetrize(*pair, name=names, replace=replace)
    assert store.find(new) is None
