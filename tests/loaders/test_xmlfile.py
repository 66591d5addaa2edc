import pytest

from lexnet.ldb.errors import InputError
from tests.loaders.reading import read

XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"'


def entry(word):
    return f"<entry><form><orth>{word}</orth></form></entry>"


def document(body, prolog=""):
    return f"{prolog}<TEI {XI}>\n<text><body>{body}</body></text></TEI>"


@pytest.fixture
def path(tmp_path):
    (tmp_path / "outside.xml").write_text(entry("outside"))
    (tmp_path / "outside.dtd").write_text('<!ENTITY word "outside">')
    (tmp_path / "folder").mkdir()
    return tmp_path / "folder/main.xml"


@pytest.mark.parametrize(
    ("declared", "saved"),
    [("UTF-8", "utf-16"), ("ISO-8859-1", "latin-1"), ("UTF-16", "utf-8"), ("UTF-8", "utf-8-sig")],
)
def test_the_bytes_outrank_the_declaration(path, declared, saved):
    text = document(entry("café"), f'\n<?xml version="1.0" encoding="{declared}"?>\n')
    reading = read(path, text.encode(saved))
    assert (list(reading.entries), reading.problems) == (["café"], [])


def test_an_absent_dtd_leaves_the_usual_entities(path):
    text = document(entry("caf&eacute;"), '<!DOCTYPE TEI SYSTEM "absent.dtd">')
    assert list(read(path, text).entries) == ["café"]


def test_a_dtd_in_the_folder_is_used(path):
    path.with_name("own.dtd").write_text('<!ENTITY word "inside">')
    text = document(entry("&word;"), '<!DOCTYPE TEI SYSTEM "own.dtd">')
    assert list(read(path, text).entries) == ["inside"]


@pytest.mark.parametrize(
    "doctype",
    [
        '<!DOCTYPE TEI SYSTEM "../outside.dtd">',
        '<!DOCTYPE TEI [<!ENTITY word SYSTEM "../outside.xml">]>',
        '<!DOCTYPE TEI [<!ENTITY % more SYSTEM "../outside.dtd"> %more;]>',
    ],
)
def test_entities_do_not_reach_outside_the_folder(path, doctype):
    with pytest.raises(InputError, match="not defined"):
        read(path, document(entry("&word;"), doctype))


def test_entities_that_multiply_are_refused(path):
    entities = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 10))
    with pytest.raises(InputError, match="amplification"):
        read(path, document(entry("&e9;"), f'<!DOCTYPE TEI [<!ENTITY e0 "ha">{entities}]>'))


def test_files_are_included_between_entries_and_inside_them(path):
    path.with_name("part b.xml").write_text(f"<div>{entry('b')}{entry('c')}</div>")
    path.with_name("sense.xml").write_text("<sense><def>the last</def></sense>")
    reading = read(
        path,
        document(
            f'{entry("a")}<xi:include href="part%20b.xml"/>'
            f'<xi:include href="absent.xml"><xi:fallback>{entry("d")}</xi:fallback></xi:include>'
            '<entry><form><orth>e</orth></form><xi:include href="sense.xml"/></entry>'
        ),
    )
    assert list(reading.entries) == list("abcde")
    assert reading.senses == {"e..1": {"def": "the last"}}


@pytest.mark.parametrize(
    ("href", "fault"),
    [
        ("../outside.xml", "outside the dictionary's folder"),
        ("link.xml", "outside the dictionary's folder"),
        ("file:link.xml", "outside the dictionary's folder"),
        ("absent.xml", "is missing"),
        ("main.xml", "includes itself"),
    ],
)
def test_a_bad_inclusion_is_refused_at_its_line(path, href, fault):
    path.with_name("link.xml").symlink_to(path.parent.with_name("outside.xml"))
    with pytest.raises(InputError, match=f"line 2: .*{fault}"):
        read(path, document(f'<xi:include href="{href}"/>'))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (document(entry("a") * 99)[:-30], r"line 2, column \d+: the XML is malformed or cut off"),
        (document(entry("a & b")), r"line 2, column \d+: the XML is malformed"),
        (document(f"<entry>{'<sense>' * 99}{'</sense>' * 99}</entry>"), "64 levels"),
        (document(f"<entry>{'<sense>' * 9999}"), "depth"),
        (document(f"<entry>{f'<note>{chr(97) * 999}</note>' * 11_000}"), "10,000,000 characters"),
    ],
    ids=["cut off", "malformed", "deep", "very deep", "large"],
)
def test_refusals(path, text, message):
    with pytest.raises(InputError, match=message):
        read(path, text)
