"""LQL's functions and operators give what Regina's do."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from lexnet.lql2cypher.rexx.library import EXTREMES, FUNCTIONS

CASES = [
    case
    for line in Path(__file__).with_name("rexx_cases.txt").read_text(encoding="utf-8").splitlines()
    for case in line.split("  ;  ")
]
CASES_A_QUERY = 20


@pytest.fixture(scope="module")
def evaluate(lexicon, load_for_module):
    """The value of each expression, which a dry run shows as it would be inserted."""
    name = load_for_module([{"hdw": "a"}])

    def values_of(expressions):
        inserts = (f'.v{n}: i. "<" || ({each}) || ">"' for n, each in enumerate(expressions))
        # Stored text has its blanks collapsed, so they are made visible first.
        inserts = (re.sub(r"i\. (.*)", r'i. changestr(" ", \1, "~")', each) for each in inserts)
        (change,) = lexicon.lql(f"{name}:entry(.hdw: _a; {'; '.join(inserts)})", dry_run=True) or [
            {}
        ]
        found = [change.get("after", {}).get(f"v{n}") for n in range(len(expressions))]
        return [text and text[1:-1].replace("~", " ") for text in found]

    return values_of


@pytest.fixture(scope="module")
def regina(tmp_path_factory):
    program = shutil.which("regina") or shutil.which("rexx")
    if program is None:
        pytest.skip("Regina is not installed (Debian's regina-rexx)")
    script = tmp_path_factory.mktemp("rexx") / "cases.rexx"
    script.write_text("_a = 'a'\n" + "".join(f"say {case}\n" for case in CASES))
    said = subprocess.run([program, script], capture_output=True, text=True, check=True).stdout
    return dict(zip(CASES, said.splitlines(), strict=True))


@pytest.mark.parametrize("start", range(0, len(CASES), CASES_A_QUERY))
def test_agrees_with_regina(evaluate, regina, start):
    cases = CASES[start : start + CASES_A_QUERY]
    assert dict(zip(cases, evaluate(cases), strict=True)) == {case: regina[case] for case in cases}


def test_every_function_has_cases():
    assert set(re.findall(r"(\w+)\(", " ".join(CASES))) == {*FUNCTIONS, *EXTREMES}


def test_letters_are_unicode_letters(evaluate):
    expected = {
        'datatype("Città", "M")': "1",
        'datatype("ÉTÉ", "U")': "1",
        'datatype("日本", "A")': "1",
        'upper("é")': "É",
        'length("a😀b")': "3",
        'reverse("a😀b")': "b😀a",
        'substr("a😀b", 2, 1)': "😀",
        'pos("b", "a😀b")': "3",
        'translate("a😀", "x", "😀")': "ax",
    }
    assert dict(zip(expected, evaluate(expected), strict=True)) == expected


def test_what_rexx_refuses_at_run_time_has_no_value(evaluate):
    refused = [
        "_a + 1",
        "1 / (length(_a) - 1)",
        "1 // (length(_a) - 1)",
        'left("abc", _a)',
        'left("abc", 0 - length(_a))',
        'pos("a", _a + 1)',
        "max(1, _a)",
        "abs(_a)",
        'left("a", 3, _a || _a)',
        "copies(copies(_a, 9999), 9999)",
        "9 ** 999",
    ]
    assert evaluate([*refused, "_a"]) == [None] * len(refused) + ["a"]
