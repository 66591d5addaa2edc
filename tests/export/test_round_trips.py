"""Export then load gives the same entries, as far as each format holds them."""

import pytest

from tests.export.exporting import export, read_back, staged
from tests.export.generating import EVERYTHING, WORDS, Generator

SEEDS = range(8)
TABLE = EVERYTHING | {"xmp": "gloss! expl note cite tran"}
THESAURUS = {
    "superhom": "",
    "hom": "gnd=m,f feat=trans,refl",
    "sens": "syn*! rel* note=rare,in+law",
    "syn": "spel! note=informal",
    "rel": "type=hypernym,antonym,similar! spel!",
}
WORDNET = {
    "superhom": "",
    "hom": "morph*",
    "sens": "def! domain note source comp=by+sea otherdef* rel xmp",
    "otherdef": "text! lang=de,fr",
    "rel": "type=hypernym,antonym,similar,mero_part,phrase+of! senseno!",
    "xmp": "gloss=it+is+<so>!",
}
LIFT = EVERYTHING | {
    "hom": EVERYTHING["hom"].replace("xlat* syn*", ""),
    "otherdef": "text! lang=de!",
    "sens": EVERYTHING["sens"].replace("otherdef*", "otherdef"),
}


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    ("suffix", "allowed"),
    [("jsonl", EVERYTHING), ("tei", EVERYTHING), ("lift", LIFT), ("csv", TABLE), ("xlsx", TABLE)],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_standard_design(tmp_path, suffix, allowed, seed):
    entries, path = Generator(seed, allowed).dictionary(), tmp_path / f"out.{suffix}"
    assert export(entries, path, to="it") == {}
    assert read_back(path) == staged(entries)[0]


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "tei"])
def test_homographs_that_nothing_tells_apart(tmp_path, suffix):
    def noun(*definitions):
        return {"pos": "n", "sens": [{"def": text} for text in definitions]}

    homographs = [
        {"etym": "Dutch", "hom": [noun("a ledge", "a shoal"), noun("a ridge")]},
        {"etym": "Italian", "hom": [noun("a lender", "its house")]},
        {"hom": [noun("a row")]},
    ]
    entries, path = [{"hdw": "bank", "superhom": homographs}], tmp_path / f"out.{suffix}"
    assert export(entries, path) == {}
    assert read_back(path) == entries


@pytest.mark.parametrize("seed", SEEDS)
def test_a_thesaurus_as_mythes(tmp_path, seed):
    entries, path = Generator(seed, THESAURUS, WORDS).dictionary(), tmp_path / "out.dat"
    assert export(entries, path) == {}
    assert read_back(path) == staged(entries)[0]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_wordnet_as_lmf(tmp_path, seed):
    entries, path = Generator(seed, WORDNET).dictionary(), tmp_path / "out.lmf"
    assert export(entries, path) == {}
    assert read_back(path) == staged(entries)[0]


@pytest.mark.parametrize("seed", SEEDS)
def test_any_design_as_json_lines(tmp_path, seed):
    generator, path = Generator(seed, {}), tmp_path / "out.jsonl"
    entries = [{"hdw": hdw, **generator.any_tree()} for hdw in WORDS]
    assert export(entries, path) == {}
    assert read_back(path) == staged(entries)[0]
