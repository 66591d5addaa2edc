import bz2
import gzip
import io
import lzma
import tarfile
import tempfile
import zipfile

import pytest

from lexnet.ldb.errors import InputError
from lexnet.loaders import limits
from tests.loaders.reading import read
from tests.loaders.samples import CSV, MYTHES, SAMPLES, TEI, WORDNET


def zipped(members):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return out.getvalue()


def tarred(members, links=()):
    out = io.BytesIO()
    with tarfile.open(fileobj=out, mode="w:gz") as archive:
        for name, target in links:
            link = tarfile.TarInfo(name)
            link.type, link.linkname = tarfile.SYMTYPE, str(target)
            archive.addfile(link)
        for name, content in members.items():
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return out.getvalue()


PACKINGS = {
    "gz": gzip.compress,
    "xz": lzma.compress,
    "bz2": bz2.compress,
    "zip": lambda content: zipped({"README": "Hello.", "__MACOSX/._a": "\0", "in/a": content}),
    "tar.gz": lambda content: tarred({"./in/a": content, "COPYING": b"Free."}),
    "gz in zip": lambda content: zipped({"README": "Hello.", "a.gz": gzip.compress(content)}),
    "utf-16": lambda content: content.decode().replace("\n", "\r\n").encode("utf-16"),
    "bom": lambda content: b"\xef\xbb\xbf" + content,
}


@pytest.fixture
def path(tmp_path, monkeypatch):
    """A file's path, in a test that must leave nothing among the temporary files."""
    temporary = tmp_path / "temporary"
    temporary.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(temporary))
    yield tmp_path / "words"
    assert not list(temporary.iterdir())


@pytest.mark.parametrize("packing", PACKINGS)
@pytest.mark.parametrize("name", SAMPLES)
def test_each_format_is_known_by_its_content(path, name, packing):
    expected = read(path, SAMPLES[name], name).entries
    assert expected
    assert read(path, PACKINGS[packing](SAMPLES[name].encode())).entries == expected


def test_files_that_belong_together_are_one_dictionary(path):
    wordnet = {f"WordNet/dict/{name}": text for name, text in WORDNET.items()}
    assert "flatboat" in read(path, zipped(wordnet)).entries
    thesaurus = {"th_en_US.dat": MYTHES, "th_en_US.idx": "UTF-8\n2\ndozen|80\n"}
    assert read(path, zipped(thesaurus)).languages == ("en", None)


def test_a_named_format_chooses_among_dictionaries(path):
    with pytest.raises(InputError, match=r"several dictionaries \(a.tei, b.csv\)"):
        read(path, zipped({"a.tei": TEI, "b.csv": CSV}))
    assert "borgo" in read(path, format_name="tei").entries


def test_messages_name_the_archive_and_no_temporary_file(path):
    [problem] = read(path, gzip.compress(f"{MYTHES}stray\n".encode())).problems
    assert problem.place.file == str(path)
    with pytest.raises(InputError) as refusal:
        read(path, tarred({"in/a.tei": TEI[:300].encode()}))
    assert refusal.value.place.file == str(path / "in/a.tei")


def test_nothing_is_unpacked_outside_the_temporary_folder(path):
    for name in ("../../escaped", str(path.with_name("escaped"))):
        for archive in (zipped({name: CSV}), tarred({name: CSV.encode()})):
            with pytest.raises(InputError, match="would land outside"):
                read(path, archive)
    read(path, tarred({"link/escaped": CSV.encode()}, links=[("link", path.parent)]))
    assert not path.with_name("escaped").exists()


@pytest.mark.parametrize("packing", ["gz", "zip", "tar.gz", "gz in zip"])
def test_a_file_that_swells_is_refused(path, packing, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_FREELY", 10**5)
    with pytest.raises(InputError, match="unpacks to more than the limit"):
        read(path, PACKINGS[packing](CSV.encode() + b"\n" * 10**7))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "no such file"),
        (b"\xef\xbb\xbf \n", "the file is empty"),
        (b"Dear reader, this is a letter.\n", "unknown format; lexnet reads dictd"),
        (b"%PDF-1.7\n", "a PDF file"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "save it as .xlsx"),
        (gzip.compress(CSV.encode())[:-9], "cannot be unpacked"),
        (zipped({"a.csv": CSV})[:-30], "cannot be unpacked"),
        (zipped({"a": "Hello.", "b": "Goodbye."}), "holds no dictionary"),
        (gzip.compress(gzip.compress(gzip.compress(tarred({"a": b"a"})))), "limit of 4 layers"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(path, content, message):
    with pytest.raises(InputError, match=message):
        read(path, content)


def test_an_unknown_format_name_lists_the_known_ones(path):
    with pytest.raises(InputError, match=r"--as takes .*toolbox"):
        read(path, CSV, "docx")
