from dataclasses import replace

import pytest

from lexnet.loaders.recognition import FORMATS
from lexnet.services.catalogue.listings import listings
from tests.catalogue.packing import freedict_files


@pytest.fixture
def pair(new_name, monkeypatch):
    """English-Italian under a name of its own, since the tests share a database."""
    name = new_name("pair")
    monkeypatch.setitem(listings(), name, replace(listings()["eng-ita"], name=name))
    return name


def install(tmp_path, translation):
    (tmp_path / "share/dictd").mkdir(parents=True, exist_ok=True)
    for name, content in freedict_files("freedict-eng-ita", "cat", translation).items():
        (tmp_path / "share/dictd" / name).write_bytes(content)


def test_no_name_lists_the_catalogue_with_licences(offline_cli):
    rows = {row["name"]: row for row in offline_cli("get", "--json").json}
    assert {"gcide", "wordnet", "ding", "ding-de-en", "mythes-it", "ita-eng"} <= rows.keys()
    assert (rows["eng-ita"]["lang"], rows["eng-ita"]["target_lang"]) == ("en", "it")
    assert rows["eng-rom"]["target_lang"] == "ro"
    shown = offline_cli("get").out
    assert all(name in shown and row["licence"] in shown for name, row in rows.items())


def test_every_listed_format_has_a_reader():
    assert {listing.format for listing in listings().values()} <= FORMATS.keys()


def test_an_unknown_name_is_refused_with_a_guess(offline_cli):
    refused = offline_cli("get", "wordnett")
    assert refused.status == 1
    assert "did you mean wordnet" in refused.err


def test_a_loaded_dictionary_is_left_alone_unless_replaced(cli, pair, tmp_path):
    install(tmp_path, "gatto")
    (got,) = cli("get", pair, "--json").json
    assert (got["entries"], got["lang"], got["target_lang"]) == (1, "en", "it")
    install(tmp_path, "micio")
    assert "loaded already" in cli("get", pair).out
    assert "gatto" in cli("show", "cat", "--in", pair).out
    assert "GPL" in cli("get", pair, "--replace").out
    assert "micio" in cli("show", "cat", "--in", pair).out


def test_nothing_is_loaded_if_one_download_fails(cli, lexicon, pair, tmp_path):
    install(tmp_path, "gatto")
    failed = cli("get", pair, "wol-fra")
    assert failed.status == 1
    assert "cannot get wol-fra" in failed.err
    assert pair not in [row["name"] for row in lexicon.list()]
