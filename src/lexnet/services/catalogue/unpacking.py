"""Taking a dictionary's files out of a download. No path in an archive is ever used."""

import gzip
import lzma
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import IO, BinaryIO, cast

from lexnet.services.catalogue.download import CHUNK_BYTES, LARGEST_BYTES, UnavailableError
from lexnet.services.catalogue.listings import Package

_DAMAGE = (
    EOFError,
    gzip.BadGzipFile,
    lzma.LZMAError,
    tarfile.TarError,
    zipfile.BadZipFile,
    zlib.error,
)
_GZIP, _XZ, _ZIP = b"\x1f\x8b", b"\xfd7zXZ", b"PK\x03\x04"


def unpack(download: Path, package: Package, folder: Path) -> None:
    """Put the package's files into the folder, under the names that Debian gives them."""
    wanted = (*package.files, *package.optional_files)
    # FreeDict's own releases lack Debian's prefix.
    names = {alias: name for name in wanted for alias in (name, name.removeprefix("freedict-"))}
    try:
        for path, content in _members(download, lone_name=package.files[0]):
            if name := names.get(PurePosixPath(path).name):
                _copy(content, folder / name)
    except _DAMAGE as error:
        raise UnavailableError(f"the download is damaged ({error})") from None
    for name in package.files:
        if not (folder / name).is_file() or not (folder / name).stat().st_size:
            raise UnavailableError(f"the download does not hold {name}")


def _members(download: Path, lone_name: str) -> Iterator[tuple[str, IO[bytes]]]:
    with download.open("rb") as file:
        head = file.read(8)
    if head.startswith(_ZIP):
        with zipfile.ZipFile(download) as archive:
            yield from ((name, archive.open(name)) for name in archive.namelist())
        return
    plain = download.with_name("plain")
    with _decompressed(download, head) as content:
        # Read to the end, where the compression's own checksum is; tarfile would stop short.
        _copy(content, plain)
    if tarfile.is_tarfile(plain):
        yield from _tar_members(plain)
    else:
        with plain.open("rb") as content:
            yield lone_name, content


def _decompressed(download: Path, head: bytes) -> BinaryIO:
    if head.startswith(_GZIP):
        return cast(BinaryIO, gzip.open(download))
    if head.startswith(_XZ):
        return cast(BinaryIO, lzma.open(download))
    return download.open("rb")


def _tar_members(path: Path) -> Iterator[tuple[str, IO[bytes]]]:
    with tarfile.open(path) as archive:
        for member in archive:
            if member.isfile() and (content := archive.extractfile(member)):
                yield member.name, content


def _copy(content: IO[bytes], path: Path) -> None:
    with path.open("wb") as file:
        while chunk := content.read(CHUNK_BYTES):
            file.write(chunk)
            if file.tell() > LARGEST_BYTES:
                raise UnavailableError("the download unpacks to far more than the dictionary")
