"""Getting a dictionary's files: from the system, the cache, Debian or the publisher."""

import os
import shutil
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import platformdirs
from filelock import FileLock

from lexnet.ldb.errors import NotFoundError
from lexnet.ldb.progress import Progress, silent
from lexnet.services.catalogue.apt import from_apt
from lexnet.services.catalogue.download import UnavailableError, digest_of
from lexnet.services.catalogue.listings import Listing, Package, find_listing
from lexnet.services.catalogue.mirror import from_mirror
from lexnet.services.catalogue.publisher import from_publisher
from lexnet.services.catalogue.unpacking import unpack

_WAYS = {
    "Debian's package": from_apt,
    "a Debian mirror": from_mirror,
    "the publisher": from_publisher,
}
_CHECKSUMS = "SHA256SUMS"


@dataclass(frozen=True)
class Fetched:
    """A dictionary on this machine, and the options with which it is loaded."""

    path: Path
    format: str
    lang: str
    to: str | None
    origin: str


def fetch(name: str, progress: Progress = silent) -> Fetched:
    """The catalogue's dictionary of that name, downloaded unless it is here already."""
    return fetch_listing(find_listing(name), progress)


def fetch_listing(listing: Listing, progress: Progress) -> Fetched:
    package = listing.package
    if folder := _on_the_system(package):
        origin = "this system"
    else:
        folder = (
            platformdirs.user_cache_path("lexnet", appauthor=False) / "dictionaries" / package.name
        )
        folder.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(folder.with_suffix(".lock")):
            origin = (
                "the cache" if _is_whole(folder, package) else _obtain(listing, folder, progress)
            )
    path = folder if package.loads_folder else folder / package.files[0]
    return Fetched(path, listing.format, listing.lang, listing.target_lang, origin)


def _on_the_system(package: Package) -> Path | None:
    shares = os.environ.get("XDG_DATA_DIRS") or os.pathsep.join(("/usr/local/share", "/usr/share"))
    folders = (Path(share, package.folder) for share in shares.split(os.pathsep) if share)
    return next((folder for folder in folders if _holds(folder, package)), None)


def _holds(folder: Path, package: Package) -> bool:
    return all(os.access(folder / name, os.R_OK) for name in package.files)


def _is_whole(folder: Path, package: Package) -> bool:
    recorded = folder / _CHECKSUMS
    return recorded.is_file() and recorded.read_bytes() == _checksums(folder, package)


def _checksums(folder: Path, package: Package) -> bytes:
    paths = (folder / name for name in (*package.files, *package.optional_files))
    return "".join(f"{digest_of(path)}  {path.name}\n" for path in paths if path.is_file()).encode()


def _obtain(listing: Listing, folder: Path, progress: Progress) -> str:
    """Fill the cache's folder in the first way that works, and name that way."""
    failures = []
    for origin, way in _WAYS.items():
        with TemporaryDirectory(dir=folder.parent) as scratch:
            try:
                _keep(way(listing.package, Path(scratch), progress), listing.package, folder)
                return origin
            except UnavailableError as error:
                failures.append(f"\n  {origin}: {error}")
    raise NotFoundError(
        f"cannot get {listing.name}. Check the network and try again, or fetch it yourself and "
        f"use `lexnet load`. What was tried:{''.join(failures)}"
    )


def _keep(download: Path, package: Package, folder: Path) -> None:
    unpacked = download.with_name("unpacked")
    unpacked.mkdir()
    unpack(download, package, unpacked)
    (unpacked / _CHECKSUMS).write_bytes(_checksums(unpacked, package))
    shutil.rmtree(folder, ignore_errors=True)
    unpacked.rename(folder)
