"""A dictionary from those who publish it."""

import json
from pathlib import Path

from lexnet.ldb.progress import Progress
from lexnet.services.catalogue.download import Checksum, UnavailableError, download
from lexnet.services.catalogue.listings import Package


def from_publisher(package: Package, scratch: Path, progress: Progress) -> Path:
    """The publisher's file or archive."""
    if not package.publisher:
        raise UnavailableError("it offers no edition that lexnet reads")
    downloaded = download(package.publisher, scratch, progress)
    if not package.freedict_pair:
        return downloaded
    url, checksum = _newest_release(downloaded, package.freedict_pair)
    return download(url, scratch, progress, checksum)


def _newest_release(index: Path, pair: str) -> tuple[str, Checksum]:
    try:
        releases = [
            release
            for dictionary in json.loads(index.read_bytes())
            if dictionary.get("name") == pair
            for release in dictionary["releases"]
            if release["platform"] == "dictd"
        ]
        newest = max(releases, key=lambda release: str(release.get("date", "")))
        return str(newest["URL"]), Checksum("sha512", str(newest["checksum"]))
    except (ValueError, KeyError, TypeError, AttributeError):
        raise UnavailableError(f"FreeDict's index lists no dictd release of {pair}") from None
