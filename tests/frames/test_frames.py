import shutil
import subprocess

import pytest

from lexnet import InputError, NotFoundError
from tests.entries import entry, sense

CONSIST = (
    "consist < v(p1(of|in)) < "
    "t(prep(of) ? bestehen ; pc(aus,dat) | prep(in) ? bestehen ; pc(in,dat))."
)


def collocation(source, target):
    return {"gloss": source, "tran": [{"text": target}]}


@pytest.fixture(scope="module")
def collins(load_for_module):
    """The paper's two verbs, in the style of its dictionary."""
    consist = [
        collocation("to ~ of", "bestehen aus"),
        collocation("to ~ in sth", "in etw /dat/ bestehen"),
    ]
    pledges = [
        collocation("to ~ (sb) to do sth", "(jdm) versprechen, etw zu tun"),
        collocation("to ~ sb sth, to ~ sth to sb", "jdm etw versprechen"),
        collocation("to be ~d to sb", "jdm versprochen sein"),
    ]
    transitive = [
        sense(xlat=["versprechen"], xmp=pledges),
        sense(xlat=[{"spel": "hindeuten auf (+acc)", "note": "forecast"}]),
    ]
    well = collocation("to ~ well", "vielversprechend sein")
    homs = [
        {"pos": "v", "feat": ["trans"], "sens": transitive},
        {"pos": "v", "feat": ["intrans"], "sens": [sense(xlat=["versprechen"], xmp=[well])]},
    ]
    promise = {"hdw": "promise", "superhom": [{"hom": homs}]}
    return load_for_module([entry("consist", sense(xmp=consist), pos="v"), promise], to="de")


@pytest.fixture(scope="module")
def monolingual(load_for_module):
    frames = ["Somebody ----s that CLAUSE", "Somebody ----s to INFINITIVE"]
    return load_for_module(
        [
            entry("promise", sense(comp=[*frames, "Somebody ----s somebody something"]), pos="v"),
            entry("consist", sense(comp=["v(p(of))"]), pos="v"),
        ]
    )


def sef(lexicon, word, dictionary, **options):
    return lexicon.frames(word, dictionary=dictionary, **options)[0]["sef"]


def test_consist_conflates_alike_from_either_style(lexicon, ding, collins):
    assert sef(lexicon, "consist", ding) == sef(lexicon, "consist", collins) == CONSIST


def test_a_row_has_the_slots_of_one_pattern(cli, ding):
    row = cli("frames", "consist", "--in", ding.upper(), "--json").json[0]
    expected = {
        "word": "consist",
        "pos": "v",
        "target": "bestehen",
        "source_slots": ["p(of)"],
        "target_slots": ["p(aus)"],
        "obligatory": ["p(of)"],
        "cases": {"aus": "dat"},
        "tests": [],
    }
    assert {key: row[key] for key in expected} == expected


def test_promise_without_the_monolingual_frame(lexicon, collins):
    assert sef(lexicon, "promise", collins) == (
        "promise < v(obj(inf).iobj) < t(versprechen ; obj(inf).iobj)"
        " < v(obj) < t(syn(forecast) ? hindeuten ; pc(auf,acc))."
    )


def test_promise_with_the_monolingual_frame(lexicon, collins, monolingual):
    assert sef(lexicon, "promise", collins, monolingual=[monolingual]).startswith(
        "promise < v(sub_control,*,obj(fin|inf).iobj) < t(versprechen ; obj(fin|inf).iobj) <"
    )


def test_passive_and_unparsed_collocations_are_listed(lexicon, collins):
    rows = lexicon.frames("promise", dictionary=collins)
    assert [(row["status"], row["pattern"]) for row in rows if row["status"] != "frame"] == [
        ("passive", "to be ~d to sb"),
        ("unparsed", "to ~ well"),
    ]


def test_typical_subjects_become_tests(lexicon, ding):
    assert sef(lexicon, "eat", ding) == "eat < v(obj) < t(tsubj(animal).x ? fressen | essen)."
    assert (
        "< v < t(tsubj(river) ? 'über die Ufer':treten | tsubj(bath) ? überfließen"
        " | tsubj(cellar) ? 'unter Wasser':stehen | "
    ) in sef(lexicon, "flood", ding)


def test_nouns_and_adjectives_have_frames(lexicon, ding):
    answer, proud = lexicon.frames(["answers", "unheard-of", "proud"], dictionary=ding)
    assert (answer["gender"], answer["plural"]) == ("f", "Antworten")
    assert proud["sef"] == "proud < adj(p(of)) < t(stolz ; pc(auf,acc))."


def test_a_sentence_gives_the_frames_of_its_lemmas(lexicon, ding):
    rows = lexicon.sentence_frames("Rivers ate it up.", dictionary=ding)
    assert list(dict.fromkeys(row["word"] for row in rows)) == ["river", "eat", "eat up"]


def test_unknown_words_and_dictionaries_are_refused(lexicon, ding, monolingual):
    with pytest.raises(NotFoundError, match="did you mean 'consist'"):
        lexicon.frames("consizt", dictionary=ding)
    with pytest.raises(NotFoundError, match="no dictionary 'nowhere'"):
        lexicon.frames("consist", dictionary="nowhere")
    with pytest.raises(NotFoundError, match="has no translation"):
        lexicon.frames("consist", dictionary=monolingual)


def test_a_word_in_several_dictionaries_needs_one_named(lexicon, ding, collins):
    with pytest.raises(InputError, match="--in"):
        lexicon.frames("consist")


def test_sources_are_compared(cli, collins, monolingual):
    rows = cli("compare-frames", monolingual, "--in", collins, "--json").json
    found = {(row["word"], row["slot"], row["status"], row["source"]) for row in rows}
    assert found == {
        ("consist", "p(in)", "only", collins),
        ("promise", "p(to)", "only", collins),
        ("promise", "fin", "only", monolingual),
        ("promise", "obj", "conflict", monolingual),
    }


@pytest.mark.parametrize("style", ["ding", "collins"])
def test_the_whole_lexicon_agrees_with_look_ups(lexicon, request, style):
    name = request.getfixturevalue(style)
    rows = list(lexicon.all_frames(name))
    assert rows == lexicon.frames([row["word"] for row in rows], dictionary=name)
    assert CONSIST in lexicon.write_frames(rows)


def test_the_terminal_shows_frames_and_their_entry(cli, ding):
    out = cli("frames", "promised", "--in", ding).out
    assert "p(auf,acc)" in out
    assert "promise < v(obj(inf).iobj)" in out
    assert "passive   to be promised to sb." in out


@pytest.mark.skipif(not shutil.which("swipl"), reason="SWI-Prolog is not installed")
def test_prolog_loads_the_clauses(cli, lexicon, ding, tmp_path):
    lexicon.sef_add(r"'o''er\' < v(is,*,p(as)) < t(¬mod ? 'x'').y':dynamic).", dictionary=ding)
    file = tmp_path / "frames.pl"
    assert cli("frames", "--all", "--in", ding, "-o", file).status == 0
    lexicon.sef_remove("o'er\\", dictionary=ding)
    goal = "wframe(consist, _, _, S), print(S), wframe(W, _, [v, is], _), write(W)"
    command = ["swipl", "--on-warning=status", "-q", "-g", goal, "-t", "halt", file]
    run = subprocess.run(command, capture_output=True, text=True, timeout=60, check=True)
    assert (run.stdout, run.stderr) == ("[slot(subj,ob),slot(p([of,in]),ob)]o'er\\", "")
