import gzip
import hashlib
import json
import lzma
import os
import shutil

import pytest

from lexnet.ldb.errors import NotFoundError
from lexnet.services.catalogue import unpacking
from lexnet.services.catalogue.fetching import fetch
from lexnet.services.catalogue.listings import listings
from tests.catalogue.packing import deb, freedict_files, tar, zipped

REAL_PATH = os.environ["PATH"]
DING = b"Haus {n} :: house\n" * 50
THESAURUS = b"UTF-8\ncasa|1\n(s.f.)|dimora\n"
THESAURUS_DEB = deb("mythes-it", {"./usr/share/mythes/th_it_IT_v2.dat": THESAURUS})


def offer_freedict(web, release, checksummed=None):
    checksum = hashlib.sha512(checksummed or release).hexdigest()
    url = web.offer("/eng-ita.tar.xz", release)
    releases = [
        {"platform": "dictd", "URL": f"{web.url}/old", "checksum": "0", "date": "2001-01-01"},
        {"platform": "dictd", "URL": url, "checksum": checksum, "date": "2002-01-01"},
        {"platform": "slob", "URL": f"{web.url}/slob", "checksum": "0", "date": "2003-01-01"},
    ]
    index = [{"software": {}}, {"name": "eng-ita", "releases": releases}]
    web.offer("/eng-ita", json.dumps(index).encode())


def test_a_copy_on_the_system_comes_first(web, tmp_path):
    copy = tmp_path / "share/trans/de-en"
    copy.parent.mkdir(parents=True)
    copy.write_bytes(DING)
    there, back = fetch("ding"), fetch("Ding-DE-EN")
    assert (there.path, there.origin, there.lang, there.to) == (copy, "this system", "en", "de")
    assert (back.path, back.lang, back.to) == (copy, "de", "en")
    assert web.asked == []


def test_a_download_is_cached_and_fetched_again_if_damaged(web):
    web.offer("/ding", gzip.compress(DING))
    first = fetch("ding")
    assert (first.origin, fetch("ding").origin) == ("the publisher", "the cache")
    first.path.write_bytes(DING[:20])
    assert fetch("ding").path.read_bytes() == DING
    assert web.asked == ["/ding", "/ding"]


def test_a_plain_file_a_zip_and_a_tar_are_all_unpacked(web):
    wordnet = {f"dict/{name}": b"x" for name in listings()["wordnet"].package.files}
    web.offer("/mythes-it", THESAURUS)
    web.offer("/mythes-de", zipped({"README": b"", "th_de_DE_v2.dat": THESAURUS}))
    web.offer("/wordnet", tar(wordnet, "gz"))
    assert fetch("mythes-it").path.read_bytes() == fetch("mythes-de").path.read_bytes() == THESAURUS
    assert (fetch("wordnet").path / "data.noun").read_bytes() == b"x"


def test_freedicts_newest_release_is_found_in_its_index(web):
    files = freedict_files("eng-ita/eng-ita", "cat", "gatto")
    offer_freedict(web, tar(files))
    index = fetch("eng-ita").path
    assert index.read_bytes() == files["eng-ita/eng-ita.index"]
    assert index.with_suffix(".dict.dz").is_file()


def test_a_release_with_the_wrong_checksum_is_refused(web):
    offer_freedict(web, tar(freedict_files("eng-ita", "cat", "gatto")), checksummed=b"another")
    with pytest.raises(NotFoundError, match="wrong checksum"):
        fetch("eng-ita")


@pytest.mark.parametrize(
    ("content", "headers", "cause"),
    [
        (DING, {"Content-Length": len(DING) + 1}, "cut off"),
        (gzip.compress(DING)[:-10], {}, "damaged"),
        (gzip.compress(DING)[:-8] + bytes(8), {}, "damaged"),
        (tar({"de-en": DING})[:-10], {}, "damaged"),
        (zipped({"de-en": DING}).replace(b"house", b"mouse"), {}, "damaged"),
        (zipped({"other": DING}), {}, "does not hold de-en"),
        (b"", {}, "does not hold de-en"),
        (b"<p>Log in</p>", {"Content-Type": "text/html"}, "login page"),
        (DING, {"Content-Length": 1 << 40}, "cut off|far larger"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_download_is_refused_and_not_kept(web, tmp_path, content, headers, cause):
    web.offer("/ding", content, headers)
    with pytest.raises(NotFoundError, match=cause):
        fetch("ding")
    assert not [path for path in (tmp_path / "cache/dictionaries").iterdir() if path.is_dir()]


def test_a_download_that_unpacks_past_the_limit_is_refused(web, monkeypatch):
    monkeypatch.setattr(unpacking, "LARGEST_BYTES", len(DING) - 1)
    web.offer("/ding", gzip.compress(DING))
    with pytest.raises(NotFoundError, match="unpacks to far more"):
        fetch("ding")


def test_paths_in_an_archive_are_not_followed(web, tmp_path):
    web.offer("/ding", tar({"../../de-en": DING, "../../stray": b"x"}))
    assert [fetch("ding").path] == list(tmp_path.rglob("de-en"))
    assert not list(tmp_path.rglob("stray"))


def test_with_no_network_one_message_says_what_was_tried(web):
    web.go_down()
    with pytest.raises(NotFoundError, match=r"(?s)Check the network.*no apt.*cannot be reached"):
        fetch("ding")


def test_a_debian_mirror_serves_where_there_is_no_apt(web, monkeypatch):
    package, paragraph = THESAURUS_DEB
    index = deb("mythes-it-extra", {})[1] + paragraph + deb("other", {})[1]
    web.offer("/dists/stable/main/binary-amd64/Packages.xz", lzma.compress(index))
    web.offer("/mythes-it.deb", package)
    monkeypatch.setenv("LEXNET_DEBIAN_MIRROR", web.url + "/")
    fetched = fetch("mythes-it")
    assert (fetched.origin, fetched.path.read_bytes()) == ("a Debian mirror", THESAURUS)
    with pytest.raises(NotFoundError, match="no sound package dict-gcide"):
        fetch("gcide")


@pytest.mark.skipif(not shutil.which("apt-get"), reason="this system has no apt")
def test_apt_serves_with_no_package_lists_and_leaves_the_system_alone(web, monkeypatch, tmp_path):
    package, paragraph = THESAURUS_DEB
    web.offer("/Packages", paragraph)
    web.offer("/mythes-it.deb", package)
    system = tmp_path / "system"
    (system / "etc/apt").mkdir(parents=True)
    (system / "etc/apt/sources.list").write_text(f"deb [trusted=yes] {web.url} ./\n")
    hook = f'APT::Update::Post-Invoke-Success {{"touch {system}/hooked";}};'
    (system / "apt.conf").write_text(f'Dir "{system}";\n{hook}\n')
    before = set(system.rglob("*"))
    monkeypatch.setenv("APT_CONFIG", str(system / "apt.conf"))
    monkeypatch.setenv("PATH", REAL_PATH)
    fetched = fetch("mythes-it")
    assert (fetched.origin, fetched.path.read_bytes()) == ("Debian's package", THESAURUS)
    assert set(system.rglob("*")) == before
