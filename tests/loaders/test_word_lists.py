import pytest

import lexnet
from lexnet.loaders.row_files import ROW_WRITERS
from lexnet.loaders.word_lists import read_word_list, read_word_rows

WORDS = ["fiancée", "man Friday", "-ess"]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.txt", "fiancée\nman Friday\n-ess".encode()),
        ("a.txt", "fiancée\r\n\r\n man  Friday \r\n-ess\r\n".encode("utf-16")),
        ("a.txt", "# people\nfiance\u0301e  # French\nman Friday\n-ess\n".encode("utf-8-sig")),
        ("a.txt", "fiancée, man Friday, -ess\n".encode()),
        ("a.txt", "fiancée, man Friday\n-ess, fiancée\n".encode()),
        ("a.txt", "fiancée\tn\nman Friday\tn\n-ess\tsuffix\n".encode()),
        ("a.csv", "1,fiancée\n2,man Friday\n3,-ess\n".encode()),
        ("a.csv", "word,lemma\nfiancée,x\nman Friday,y\n-ess,z\n".encode()),
        ("a.tsv", "fiancée\t12\nman Friday\t3\n-ess\t1\n".encode()),
        ("a.csv", "My list\nNote;Word\nx;fiancée\n;man Friday\n;'-ess\n;\n".encode()),
        ("a.json", '["fiancée", "man Friday", "-ess"]'.encode()),
    ],
)
def test_lists_as_people_save_them(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    assert read_word_list(tmp_path / name) == WORDS


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".json", ".jsonl"])
def test_lexnets_own_output_is_a_list(tmp_path, suffix):
    rows = [{"word": word, "value": "likely"} for word in WORDS]
    path = tmp_path / f"rows{suffix}"
    ROW_WRITERS[suffix](path, rows, ["word", "value"])
    assert read_word_rows(path) == rows


def test_word_and_sense_may_be_words(tmp_path):
    (tmp_path / "a.txt").write_text("sense\nword\nmeaning\n")
    assert read_word_list(tmp_path / "a.txt") == ["sense", "word", "meaning"]
    (tmp_path / "a.txt").write_text("grain, seed\nnut\n")
    assert read_word_list(tmp_path / "a.txt") == ["grain", "seed", "nut"]


@pytest.mark.parametrize(("name", "message"), [("a.txt", "no words"), ("a.json", "not JSON")])
def test_refusals_name_the_file(tmp_path, name, message):
    (tmp_path / name).write_text("# nothing\n")
    with pytest.raises(lexnet.InputError, match=f"{name}.*{message}"):
        read_word_list(tmp_path / name)


def test_a_missing_file_is_refused(tmp_path):
    with pytest.raises(lexnet.InputError, match="no such file"):
        read_word_list(tmp_path / "a.txt")
