import pytest

from lexnet import InputError
from lexnet.loaders.source import Record, Source
from lexnet.loaders.staging import stage
from tests.entries import entry, sense


def staged(trees, strict=False, **source):
    records = (Record(tree, line) for line, tree in enumerate(trees, 1))
    with stage(Source(records, **source), "words.txt", strict) as result:
        return list(result), result.problems


def test_rows_share_a_homograph_and_a_numbered_sense():
    rows = [
        entry("bank", sense(snum="1", xlat=["riva"])),
        entry("bank", sense(xlat=["contare"]), pos="v"),
        entry("bank", sense(snum="2", xlat=["banca"])),
        entry("bank", sense(snum="1", xlat=["sponda"])),
        entry("bank", sense(snum="2", xlat=["banco"])),
    ]
    noun = [sense(snum="1", xlat=["riva", "sponda"]), sense(snum="2", xlat=["banca", "banco"])]
    homs = [{"pos": "n", "sens": noun}, {"pos": "v", "sens": [sense(xlat=["contare"])]}]
    assert staged(rows, piecemeal=True) == ([{"hdw": "bank", "superhom": [{"hom": homs}]}], [])


def test_values_that_disagree_are_both_kept():
    entries, _ = staged([{"hdw": "a", "year": 1}, {"hdw": "a", "year": 2}, {"hdw": "b", "year": 3}])
    assert entries == [{"hdw": "a", "year": ["1", "2"]}, {"hdw": "b", "year": ["3"]}]


def test_a_record_without_a_headword_is_reported_or_refused():
    trees = [{"hdw": "a"}, {"hdw": " ", "note": "stray"}]
    _, (problem,) = staged(trees)
    assert (problem.code, str(problem.place)) == ("no-headword", "words.txt, line 2")
    assert problem.message.endswith("it says: stray")
    with pytest.raises(InputError, match=r"line 2.*no-headword"):
        staged(trees, strict=True)


def nested(depth):
    return {"part": nested(depth - 1)} if depth else {}


@pytest.mark.parametrize(
    "tree",
    [
        {"hdw": "x" * 1001},
        {"hdw": "x", **nested(40)},
        {"hdw": "x", "def": "y" * 5_000_001},
        {"hdw": "x", "part": [{}] * 200_001},
    ],
)
def test_an_entry_past_a_limit_is_refused(tree):
    with pytest.raises(InputError, match=r"words.txt, line 1: .*limit"):
        staged([tree])
