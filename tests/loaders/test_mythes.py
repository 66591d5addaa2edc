import pytest

from lexnet.ldb.errors import InputError
from tests.loaders.reading import read
from tests.loaders.samples import MYTHES


@pytest.fixture
def path(tmp_path):
    return tmp_path / "th_en_GB_v2.dat"


def test_marks_make_relations_and_other_remarks_notes(path):
    reading = read(path, MYTHES)
    assert reading.senses == {
        "punt.n.1": {
            "syn": [{"spel": "skiff"}, {"spel": "barque", "note": "old"}],
            "rel": [{"type": "hypernym", "spel": "boat"}],
        },
        "punt.v.1": {"syn": [{"spel": "pole"}], "rel": [{"type": "antonym", "spel": "row"}]},
        "dozen.n.1": {"syn": [{"spel": "12"}]},
    }
    assert (reading.languages, reading.problems) == (("en", None), [])


def test_german_marks_and_italian_labels(path):
    reading = read(path, "UTF-8\nkahn|1\n-|Pott (ugs.) (Oberbegriff)\nnave|1\n(s.f. Barca)|legno\n")
    assert reading.senses["kahn..1"] == {
        "rel": [{"type": "hypernym", "spel": "Pott", "note": "ugs."}]
    }
    sense = {"note": ["Barca"], "syn": [{"spel": "legno"}]}
    assert reading.hom("nave") == {"pos": "n", "gnd": "f", "sens": [sense]}


@pytest.mark.parametrize("mark", [b"", b"\xef\xbb\xbf"])
def test_the_declared_encoding_is_used(path, mark):
    reading = read(path, mark + "ISO8859-2\nčas|1\n-|éra\n".encode("iso8859-2"))
    assert (reading.words("čas..1", "syn"), reading.problems) == (["éra"], [])


@pytest.mark.parametrize("count", [1, 5])
def test_a_wrong_count_loses_nothing(path, count):
    reading = read(path, MYTHES.replace("punt|2", f"punt|{count}"))
    assert list(reading.senses) == ["punt.n.1", "punt.v.1", "dozen.n.1"]
    assert reading.flaws == [("sense-count", 2)]


def test_a_stray_line_is_reported(path):
    assert read(path, MYTHES + "stray\n").flaws == [("bad-line", 7)]


def test_the_index_leads_to_its_data(path):
    path.write_text(MYTHES)
    assert list(read(path.with_suffix(".idx"), "UTF-8\n2\ndozen|80\n").entries) == ["punt", "dozen"]


def test_a_cut_off_file_is_refused(path):
    with pytest.raises(InputError, match=r"line 3: .*cut off"):
        read(path, MYTHES[:30])
