"""Whatever damage a file has, reading it ends in entries or in one of lexnet's own refusals."""

import gzip
import io
import os
import random
import re
import zipfile
from collections import Counter

import pytest
from openpyxl import Workbook

from lexnet.ldb.errors import InputError
from tests.loaders.reading import read
from tests.loaders.samples import CSV, SAMPLES, WORDNET, write_wordnet

ROUNDS = int(os.environ.get("LEXNET_DAMAGE_ROUNDS", "60"))


def damaged(content, chance):
    """The content with bytes, words or lines lost, repeated or put in each other's place."""
    cut = chance.choice([rb"(?s).", rb"\w+|\W", rb"[^\n]*\n", rb'<[^<>]*/>|"[^"<>]*"|\w+|\W'])
    parts = re.findall(cut, content)
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(parts))
        parts[at] = chance.choice([b"", parts[at] * 2, chance.choice(parts), chance.randbytes(1)])
    return b"".join(parts[: chance.randrange(len(parts))] if chance.random() < 0.1 else parts)


def renamed(content, chance):
    """Well-formed XML or JSON in which one name has taken the place of another."""
    names = sorted(set(re.findall(rb'(?<=<)\w+|\w+(?=="|":)|(?<==")\w+', content)))
    for _ in range(chance.randint(1, 3) if names else 0):
        content = re.sub(rb"\b%b\b" % chance.choice(names), chance.choice(names), content)
    return content


def outcome(path, content, name=None):
    try:
        reading = read(path, content, name)
    except InputError as refusal:
        return "refused" if refusal.place.file else "refused with no place"
    return "read" if all(reading.entries) else "read with an empty headword"


def check(outcomes):
    assert Counter(outcomes).keys() - {"read", "refused"} == set()


@pytest.mark.parametrize("harm", [damaged, renamed])
@pytest.mark.parametrize("name", SAMPLES)
def test_a_damaged_file(tmp_path, name, harm):
    chance, content = random.Random(name), SAMPLES[name].encode()
    check(outcome(tmp_path / "words", harm(content, chance), name) for _ in range(ROUNDS))


@pytest.mark.parametrize("name", WORDNET)
def test_a_damaged_wordnet(tmp_path, name):
    chance, content = random.Random(name), WORDNET[name].encode()
    folder = write_wordnet(tmp_path)
    for _ in range(ROUNDS):
        (folder / name).write_bytes(damaged(content, chance))
        check([outcome(folder, None)])


def test_a_damaged_archive(tmp_path):
    chance, out = random.Random(0), io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(zipfile.ZipInfo("words.csv"), CSV)
    for content in (out.getvalue() + b"\n", gzip.compress(CSV.encode(), mtime=0) + b"\n"):
        check(outcome(tmp_path / "words", damaged(content, chance)) for _ in range(ROUNDS))


def test_a_damaged_workbook(tmp_path):
    chance, book, saved = random.Random(0), Workbook(), io.BytesIO()
    book.active.append(["word", "def"])
    book.active.append(["punt", "=A1"])
    book.save(saved)
    with zipfile.ZipFile(saved) as whole:
        parts = {name: whole.read(name) for name in whole.namelist()}
    for _ in range(ROUNDS):
        harmed, out = chance.choice(sorted(parts)), io.BytesIO()
        with zipfile.ZipFile(out, "w") as archive:
            for name, part in parts.items():
                archive.writestr(name, renamed(part, chance) if name == harmed else part)
        check([outcome(tmp_path / "words", out.getvalue())])
