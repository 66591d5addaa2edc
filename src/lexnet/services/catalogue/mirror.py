"""Debian's package from the mirror that LEXNET_DEBIAN_MIRROR names, for systems with no apt."""

import lzma
import os
from pathlib import Path

from lexnet.ldb.progress import Progress
from lexnet.services.catalogue.download import Checksum, UnavailableError, download
from lexnet.services.catalogue.listings import Package

# Dictionaries are the same for every architecture, and each architecture's index lists them.
_INDEX = "dists/stable/main/binary-amd64/Packages.xz"
_AR_MAGIC = b"!<arch>\n"
_AR_HEADER_BYTES = 60
_AR_SIZE = slice(48, 58)


def from_mirror(package: Package, scratch: Path, progress: Progress) -> Path:
    """The package's files as a compressed tar archive."""
    mirror = os.environ.get("LEXNET_DEBIAN_MIRROR", "").strip().rstrip("/")
    if not mirror:
        raise UnavailableError("none is named in LEXNET_DEBIAN_MIRROR")
    index = download(f"{mirror}/{_INDEX}", scratch, progress)
    try:
        fields = _fields_of(package, index)
        url, checksum = f"{mirror}/{fields['Filename']}", Checksum("sha256", fields["SHA256"])
        return _files_of(download(url, scratch, progress, checksum))
    except (lzma.LZMAError, EOFError, ValueError, KeyError):
        raise UnavailableError(f"{mirror} offers no sound package {package.name}") from None


def _fields_of(package: Package, index: Path) -> dict[str, str]:
    with lzma.open(index, "rt", encoding="utf-8") as lines:
        if f"Package: {package.name}\n" not in lines:
            return {}
        paragraph = iter(lambda: lines.readline().rstrip(), "")
        return {name: value for name, _, value in (line.partition(": ") for line in paragraph)}


def _files_of(deb: Path) -> Path:
    """A .deb is an `ar` archive, whose member data.tar holds the files."""
    archive = deb.with_name("data")
    with deb.open("rb") as file:
        file.seek(len(_AR_MAGIC))
        while not (header := file.read(_AR_HEADER_BYTES)).startswith(b"data.tar"):
            size = int(header[_AR_SIZE])
            file.seek(size + size % 2, os.SEEK_CUR)
        archive.write_bytes(file.read(int(header[_AR_SIZE])))
    return archive
