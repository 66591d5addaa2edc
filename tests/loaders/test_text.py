import pytest

from lexnet.ldb.errors import InputError
from lexnet.loaders.source import Options
from lexnet.loaders.text import Text, read_text


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "words.txt"
        path.write_bytes(content)
        return path

    return save


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_unicode_however_it_is_saved(saved, encoding, end):
    text = Text(saved(f"città{end}слово{end}".encode(encoding)))
    assert (list(text), text.problems) == (["città\n", "слово\n"], [])


@pytest.mark.parametrize(
    ("words", "encoding"),
    [
        ("città, perché, l’uomo", "cp1252"),
        ("café", "cp1252"),
        ("Größe, Übung, élève, niño", "cp1252"),
        ("Größe, Mädchen, für", "mac_roman"),
        ("Größe, Mädchen, für", "cp850"),
        ("łąka, źródło, książka", "cp1250"),
        ("řeka, člověk, město, příliš", "cp1250"),
        ("дом, большая собака бежит по дороге, вода и хлеб", "cp1251"),
    ],
)
def test_a_code_page_is_guessed_and_the_guess_reported(saved, words, encoding):
    text = Text(saved(f"{words}\n".encode(encoding)))
    assert list(text) == [f"{words}\n"]
    assert [problem.code for problem in text.problems] == ["guessed-encoding"]


def test_the_language_settles_the_code_page(saved):
    assert list(Text(saved("čas\n".encode("cp1250")), Options(lang="cs"))) == ["čas\n"]


def test_a_stray_byte_does_not_spoil_utf8(saved):
    text = Text(saved("città\nperché\n".encode() + b"it\x92s\n"))
    assert list(text) == ["città\n", "perché\n", "it’s\n"]
    assert [(problem.code, problem.place.line) for problem in text.problems] == [("stray-bytes", 3)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_text_cut_off_inside_a_character_is_refused(saved, encoding):
    with pytest.raises(InputError, match="cut off"):
        read_text(saved("però\ncittà".encode(encoding)[:-1]))


def test_an_endless_line_is_refused(saved):
    with pytest.raises(InputError, match=r"line 2: .*limit"):
        read_text(saved(b"a\n" + b"b" * 10_000_001))
