from tests.entries import entry


def forms(rows, relation):
    return [row["form"] for row in rows if row["relation"] == relation]


def test_morph_needs_no_database(offline_cli):
    assert forms(offline_cli("morph", "Mice", "--json").json, "lemma") == ["mouse"]


def test_morph_is_checked_against_the_dictionary(cli, english):
    rows = cli("morph", "abatements", "--in", english, "--json").json
    assert (forms(rows, "lemma"), forms(rows, "base")) == (["abatement"], ["abate"])
    assert cli("morph", "geese", "--in", english).status == 1


def test_a_word_that_the_dictionary_lacks_is_taken_apart(lexicon, english):
    assert forms(lexicon.morph("payable", dictionary=english), "base") == ["pay"]


def test_verbs_behind_act_and_state_nouns(cli, english):
    assert cli("verb-bases", "--in", english, "--json").json == [
        {"noun": "abatement", "genus": ["act", "state"], "verb": "abate"},
        {"noun": "payment", "genus": ["act"], "verb": "pay"},
        {"noun": "resemblance", "genus": ["state"], "verb": "resemble"},
        {"noun": "theft", "genus": ["act"], "verb": None},
    ]
    lines = [" ".join(line.split()) for line in cli("verb-bases", "--in", english).out.splitlines()]
    assert {"act 3 2", "state only 1 resemble", "act and state 1 abate"} <= set(lines)


def test_other_languages_are_refused(cli, load):
    run = cli("verb-bases", "--in", load([entry("Maus", "Ein Nagetier.")], lang="de"))
    assert run.status == 1
    assert "English only" in run.err
