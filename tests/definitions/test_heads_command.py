import pytest

LINES = """{"hdw": "gig", "pos": "noun", "text": "A light carriage.", "id": 7}

{"hdw": "gigue", "pos": "n", "text": "Same as Jig."}
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_rows_come_back_with_their_genus(offline_cli, file, encoding):
    gig, gigue = offline_cli("heads", file("d.jsonl", LINES, encoding), "--json").json
    assert (gig["id"], gig["genus"], gig["differentia"]) == (7, ["carriage"], ["light"])
    assert (gigue["genus"], gigue["synonym"]) == ([], "Jig")


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        ("A light carriage.", "not valid JSON"),
        ('{"text": "\\ud800"}', "not valid JSON"),
        ('{"hdw": "gig"}', 'no definition under "text"'),
        ('{"text": "A cart.", "pos": 3}', '"pos" is not text'),
    ],
)
def test_a_bad_line_is_named(offline_cli, file, line, fault):
    run = offline_cli("heads", file("d.jsonl", LINES + line), "--json")
    assert (run.status, run.out) == (1, "")
    assert "line 4" in run.err
    assert fault in run.err
