import csv
import io

import pytest
from openpyxl import Workbook

from lexnet.ldb.errors import InputError
from lexnet.loaders.tables import read_records
from lexnet.loaders.word_lists import read_word_list
from tests.loaders.reading import read
from tests.loaders.samples import CSV

ROWS = list(csv.reader(io.StringIO(CSV)))
SENSES = {
    "città.n.1": {
        "def": "centro grande, abitato",
        "xlat": [{"spel": "city"}, {"spel": "town"}],
        "syn": [{"spel": "metropoli"}, {"spel": "urbe"}],
    },
    "città.n.2": {"def": "i suoi abitanti", "xlat": [{"spel": "citizens"}]},
    "perché.adv.1": {"def": "per quale ragione", "xlat": [{"spel": "why"}]},
}


@pytest.fixture
def path(tmp_path):
    return tmp_path / "words"


def as_text(rows, separator=","):
    out = io.StringIO()
    csv.writer(out, delimiter=separator).writerows(rows)
    return out.getvalue()


def workbook(path, *sheets, merged=()):
    book = Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet() if number else book.active
        for row in rows:
            sheet.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    book.save(path)
    return path


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize(
    "rows",
    [
        ROWS,
        [["Words"], [], *ROWS[:2], [""] * 5, *ROWS[2:]],
        [["My words, with notes; 2024", "", "", "", ""], *ROWS],
        [[" LEMMA ", "POS", "Def", "xlat", "Synonym(s):"], *ROWS[1:]],
        [*ROWS[:2], ROWS[0], *ROWS[2:]],
        [["", *reversed(row)] for row in ROWS],
    ],
    ids=["plain", "empty rows", "title", "headings", "header again", "column order"],
)
def test_a_table_as_people_save_it(path, rows, separator):
    reading = read(path, as_text(rows, separator))
    assert (reading.senses, reading.problems) == (SENSES, [])


def test_a_stated_separator(path):
    assert read(path, "sep=^\n" + as_text(ROWS, "^")).senses == SENSES


def test_every_sheet_with_headwords_is_read(path):
    reading = read(workbook(path, [["Read me"]], [["Title"], [], *ROWS[:4]], [ROWS[0], ROWS[4]]))
    assert (reading.senses, reading.flaws) == (SENSES, [("no-header", None)])


def test_cells_are_read_as_they_show(path):
    rows = [["word", "snum", "def"], [True, 1.0, "so"], [None, 2, "=x"], [12, None, "a dozen"]]
    assert read(workbook(path, rows, merged=["A2:A3"])).senses == {
        "true..1": {"snum": "1", "def": "so"},
        "true..2": {"snum": "2", "def": "=x"},
        "12..1": {"def": "a dozen"},
    }


def test_only_lexnets_own_apostrophe_is_taken_off(path):
    reading = read(path, "word,def\n'-ing,'=x\n'tis,''+\n")
    assert reading.senses == {"-ing..1": {"def": "=x"}, "'tis..1": {"def": "'+"}}


def test_languages_come_from_headings(path):
    reading = read(path, "Italian;English;Translation (fr);Page\nnave;ship;navire;4\n")
    xlat = [{"spel": "ship"}, {"spel": "navire", "lang": "fr"}]
    assert reading.senses == {"nave..1": {"xlat": xlat, "page": "4"}}
    assert reading.languages == ("it", "en")


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        ("Wort;Bedeutung\nKahn;Boot\n", {"wort": "hdw", "Bedeutung": "definition"}),
        ("Wort;Bedeutung\nKahn;Boot\n", {"hdw": "Wort", "def": "Bedeutung"}),
        ("Kahn\tBoot\n", {"1": "hdw", "2": "def"}),
    ],
)
def test_columns_can_be_named(path, text, columns):
    assert read(path, text, columns=columns).senses == {"Kahn..1": {"def": "Boot"}}


def test_dotted_columns_describe_one_node(path):
    reading = read(path, 'hdw,xlat.gnd,xlat.spel\nwell,f,"bene, grazie"\n')
    assert reading.senses["well..1"] == {"xlat": [{"spel": "bene, grazie", "gnd": "f"}]}


def test_a_quotation_mark_in_plain_tab_separated_text(path):
    assert (
        read(path, 'word\tdef\nhi\t"hello" in short\n').senses["hi..1"]["def"] == '"hello" in short'
    )


def test_a_headword_given_once_goes_on_over_the_rows_below(path):
    reading = read(path, "word,pos,def\nbank,n,a shore\n,,a lender\n,v,to tilt\n,,to save\n")
    assert reading.flaws == [("headword-above", 3)]
    assert list(reading.senses) == ["bank.n.1", "bank.n.2", "bank.v.1", "bank.v.2"]


def test_a_markdown_table(path):
    reading = read(path, "| Word | Meaning |\n|:---|---|\n| punt | a boat |\n")
    assert reading.senses == {"punt..1": {"def": "a boat"}}


def test_bars_separate_words_and_the_commas_of_a_saying_do_not(path):
    reading = read(path, 'word,translation\n"yes, please","sì, grazie; volentieri"\ngo,va|andare\n')
    assert reading.words("yes, please..1") == ["sì, grazie", "volentieri"]
    assert reading.words("go..1") == ["va", "andare"]


@pytest.mark.parametrize(
    ("label", "grammar"),
    [
        ("Verb (intransitive)", {"pos": "v", "feat": ["intrans"]}),
        ("vt/vi", {"pos": "v", "feat": ["trans", "intrans"]}),
        ("n, adjective", {"pos": "n", "feat": ["adj"]}),
        ("n.f.", {"pos": "n", "gnd": "f"}),
        ("noun, masculine", {"pos": "n", "gnd": "m"}),
        ("clitic (rare)", {"pos": "clitic (rare)"}),
    ],
)
def test_a_part_of_speech_with_more_in_it(path, label, grammar):
    assert read(path, f'word,pos\nx,"{label}"\n').hom("x") == grammar


def test_flawed_rows_are_reported_at_their_lines(path):
    reading = read(path, 'word,def\na,"two\nlines"\n,orphan\nb,one, two\nTotal,3\n')
    assert sorted(reading.flaws) == [("extra-cells", 5), ("no-headword", 4), ("total-row", 6)]
    assert reading.senses["b..1"] == {"def": "one", "column_3": "two"}


@pytest.mark.parametrize(
    ("text", "columns", "message"),
    [
        ('word,def\na,b\nc,"cut', {}, "line 3: the row is cut off"),
        ("cat,gatto\nword,parola\nzoo,zoo\n", {}, "no column of headwords among cat"),
        ("Wort,Sinn\na,b\n", {}, '--columns "Wort=hdw"'),
        ("Wort,Sinn\na,b\n", {"Wart": "hdw"}, "no column is headed 'wart'"),
    ],
)
def test_refusals(path, text, columns, message):
    with pytest.raises(InputError, match=message):
        read(path.with_suffix(".csv"), text, columns=columns)


def test_records_are_found_under_their_header(path):
    path.write_text("Verdicts\nSense;Verdict;Note\ncar.n.1;yes\n")
    [(cells, place)] = read_records(path, ["sense", "verdict"])
    assert (cells, place.line) == ({"sense": "car.n.1", "verdict": "yes", "note": ""}, 3)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("seeds.txt", "# drinks\ncaffè\n\n  iced tea \nword\ncaffè"),
        ("seeds.txt", "caffè, iced tea, word"),
        ("seeds.txt", "caffè, iced tea\nword\n"),
        ("seeds.csv", "Word\ncaffè\niced tea\nword\n"),
        ("seeds.csv", "My drinks\nWord\ncaffè\niced tea\nword\n"),
        ("seeds.csv", "n;word\n1;caffè\n2;iced tea\n3;word\n"),
        ("seeds.csv", "caffè,hot\niced tea,cold\nword,odd\n"),
    ],
)
def test_word_lists(tmp_path, name, text):
    (tmp_path / name).write_text(text, encoding="utf-16")
    assert read_word_list(tmp_path / name) == ["caffè", "iced tea", "word"]


def test_a_word_list_in_a_workbook(path):
    assert read_word_list(workbook(path, [[None, "tea"], [None, "milk"]])) == ["tea", "milk"]
