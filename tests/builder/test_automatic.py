"""The automatic builder."""

import pytest

from lexnet import InputError, NotFoundError
from tests.entries import entry, sense


@pytest.fixture(scope="module")
def source(load_for_module):
    stated = {"type": "hypernym", "spel": "vessel", "senseno": "vessel.n.2"}
    return load_for_module(
        [
            entry("carotid", "A large artery of the neck."),
            entry("artery", sense("A vessel that carries blood.", rel=[stated])),
            entry("vessel", "A ship.", "A tube in the body."),
            entry("bleed", "To lose blood.", pos="v"),
            entry("cardiac", "Of or pertaining to the heart.", pos="adj"),
        ]
    )


def test_a_word_list_gives_taxonomy_and_modification_arcs(cli, begin, new_name, source, tmp_path):
    words, name = tmp_path / "my words.txt", new_name()
    words.write_text("carotid\r\nartery\r\nspleen\r\n", encoding="utf-16")
    run = cli("build", name, "--words", words, "--from", source)
    assert "Took 2 entries" in run.out
    assert "does not define spleen" in run.out
    assert begin(name).arcs("carotid") == {
        "TAX": ["artery"],
        "MOD": ["large [artery]", "neck [artery]"],
        "plural": ["carotids"],
    }
    assert begin(name).rows("INFER carotid T vessel")


def test_the_queue_is_filled_with_the_senses_that_the_dictionary_means(empty, source):
    empty.run(f"FETCH artery FROM {source}\nFETCH FROM {source}")
    assert empty.entry("vessel")["definition"] == "A tube in the body."


def test_fetching_again_leaves_improvements_alone(empty, source):
    empty.run(f"F carotid FROM {source}\nE carotid\n  definition: mine\n  MOD: neck [artery]")
    empty.run(f"F carotid, bleed (v), vessel.n.1 FROM {source}")
    assert empty.entry("carotid")["definition"] == "mine"
    assert empty.arcs("carotid")["MOD"] == ["neck [artery]"]
    assert empty.arcs("bleed")["past"] == ["bled"]
    assert empty.entry("vessel")["definition"] == "A ship."
    empty.run("DELETE artery")
    assert empty.arcs("carotid")["MOD"] == ["neck"]


def test_an_adjective_is_modified_by_what_its_formula_points_at(empty, source):
    empty.run(f"FETCH cardiac FROM {source}")
    assert empty.arcs("cardiac") == {"MOD": ["heart"]}


def test_a_source_that_does_not_fit_is_refused(begin, source):
    with pytest.raises(NotFoundError, match="does not define spleen"):
        begin().run(f"FETCH spleen FROM {source}")
    with pytest.raises(InputError, match="name a dictionary of de"):
        begin(lang="de").run(f"FETCH Ader FROM {source}")
