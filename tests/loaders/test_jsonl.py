import json
import random

import pytest

from lexnet.ldb.errors import InputError
from lexnet.loaders import json_values, limits
from tests.entries import entry
from tests.loaders.reading import read

ENTRIES = [entry("città", "a town"), entry("skiff", 'a "light" boat, [or] {not}')]
HEADER = {
    "lexnet": 1,
    "lang": "en",
    "target_lang": "Italian",
    "about": {"title": "T"},
    "entries": 2,
}
ANCHOR = {"dictionary": "d", "sense": "skiff.n.1"}
ADDENDUM = {"kind": "feature", "dictionary": "d", "subject": "s", "senses": [ANCHOR], "values": {}}


def lines(*objects):
    return "".join(json.dumps(found, ensure_ascii=False) + "\n" for found in objects)


@pytest.mark.parametrize(
    "content",
    [
        lines(*ENTRIES),
        lines(HEADER, {"addendum": ADDENDUM}, *ENTRIES).replace("\n", "\r\n\r\n"),
        lines(*ENTRIES).encode("utf-16"),
        json.dumps(ENTRIES),
        json.dumps(ENTRIES, indent=2),
    ],
    ids=["plain", "header", "utf-16", "list", "indented"],
)
@pytest.mark.parametrize("piece", [7, 1 << 16])
def test_entries_are_read_however_they_are_laid_out(tmp_path, monkeypatch, content, piece):
    monkeypatch.setattr(json_values, "_PIECE", piece)
    reading = read(tmp_path / "words.txt", content)
    assert (list(reading.entries.values()), reading.problems) == (ENTRIES, [])


def test_what_parse_prints_can_be_loaded(offline_cli, tmp_path):
    (tmp_path / "a.jsonl").write_text(lines(*ENTRIES), encoding="utf-8")
    printed = offline_cli("parse", tmp_path / "a.jsonl", "--json").out
    assert list(read(tmp_path / "b.json", printed).entries.values()) == ENTRIES


def test_the_header_describes_the_dictionary(tmp_path):
    reading = read(tmp_path / "a.jsonl", lines(HEADER, *ENTRIES))
    assert (reading.languages, reading.about) == (("en", "it"), {"title": "T"})


def test_numbers_keep_their_written_form(tmp_path):
    reading = read(tmp_path / "a.jsonl", '{"hdw": 7, "edition": 1.10, "rare": true, "gone": null}')
    assert reading.entries == {"7": {"hdw": "7", "edition": "1.10", "rare": "true"}}


def test_a_line_with_no_headword_is_reported(tmp_path):
    reading = read(tmp_path / "a.jsonl", lines(ENTRIES[0], {"word": "x"}, ENTRIES[1]))
    assert (reading.flaws, len(reading.entries)) == ([("no-headword", 2)], 2)


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        (lines(*ENTRIES)[:-12], 2, "cut off or malformed"),
        ('{"hdw": "a"\n{"hdw": "b"}\n', 1, "malformed .* on line 2"),
        (json.dumps(ENTRIES)[:-1], 1, "never closed"),
        (lines(HEADER, ENTRIES[0]), 2, "cut off after 1 of its 2 entries"),
        (lines(HEADER | {"lexnet": 2}), 1, "upgrade lexnet"),
        (lines(HEADER | {"design": {"name": "entry"}}), 1, "header is malformed"),
        (lines(HEADER | {"about": ["x"]}), 1, "header is malformed"),
        (lines(HEADER, *ENTRIES, HEADER), 4, "second dictionary"),
        (lines(HEADER, {"addendum": ADDENDUM | {"values": {"v": [1, "a"]}}}), 2, "addendum is"),
        (
            lines(HEADER, {"addendum": ADDENDUM | {"senses": [ANCHOR | {"sense": "x"}]}}),
            2,
            "addendum is",
        ),
        (lines(ENTRIES[0], "text"), 2, "JSON object should begin"),
        ('{"hdw": "a", "def": "one", "def": "two"}', 1, "a name twice"),
        ('{"hdw": "a", "x": ' + "[" * 100_000, 1, "nested"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_malformed_file_is_refused_with_its_line(tmp_path, content, line, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        read(tmp_path / "a.jsonl", content)
    assert refusal.value.place.line == line


def test_an_object_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "RECORD_CHARACTERS", 100_000)
    with pytest.raises(InputError, match="over the limit"):
        read(tmp_path / "a.jsonl", lines({"hdw": "a", "def": "x" * 300_000}))


def test_damage_ends_in_entries_or_a_clean_refusal(tmp_path):
    design = {"name": "entry", "repeats": False, "children": [{"name": "hdw", "repeats": False}]}
    whole = lines(HEADER | {"design": design}, {"addendum": ADDENDUM}, *ENTRIES)
    chance, outcomes = random.Random(1), set()
    for _ in range(300):
        at = chance.randrange(len(whole))
        damaged = whole[:at] + chance.choice('{}[]",:1\n') + whole[at + chance.randrange(4) :]
        try:
            outcomes.add(len(read(tmp_path / "a.jsonl", damaged, "jsonl").entries) > 0)
        except InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}
