"""Unpacking compressed files and archives into a folder of their own, within limits."""

import bz2
import gzip
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from lexnet.ldb.errors import InputError, Place
from lexnet.ldb.progress import Progress
from lexnet.loaders import limits

_BLOCK = 1 << 20
_ZIP = b"PK\x03\x04"
_COMPRESSIONS: dict[bytes, Callable[[Path], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"\xfd7zXZ\0": lzma.open,
    **{b"BZh%d1AY&SY" % level: bz2.open for level in range(1, 10)},
}
_COMPRESSED_NAME = re.compile(r"(?<=[^.])\.(gz|dz|xz|bz2)$", re.IGNORECASE)
DAMAGE = (EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError, ValueError)
"""What the standard library raises for a damaged archive, beside OSError."""


def is_compressed(head: bytes) -> bool:
    """Whether these are the first bytes of one compressed file."""
    return head.startswith(tuple(_COMPRESSIONS))


def is_packed(head: bytes) -> bool:
    return is_compressed(head) or head.startswith(_ZIP) or head[257:263] in (b"ustar\0", b"ustar ")


def unpack(path: Path, head: bytes, folder: Path, allowance: int, progress: Progress) -> list[Path]:
    """Take off one layer of packing. Only ordinary files are made: no links, no devices."""
    files, written = [], 0
    try:
        for name, member in _members(path, head, allowance):
            files.append(_destination(folder, name, path))
            files[-1].parent.mkdir(parents=True, exist_ok=True)
            with member, files[-1].open("xb") as copy:
                while block := member.read(_BLOCK):
                    written += copy.write(block)
                    check_size(path, written, allowance)
                    progress("Unpacking", written, None)
    except (*DAMAGE, OSError, RuntimeError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(
            f"it cannot be unpacked after {written:,} bytes ({reason}); "
            "get a whole copy, or unpack it yourself",
            Place(str(path)),
        ) from None
    progress("Unpacking", written, written)
    return files


def check_size(path: Path, size: int, allowance: int) -> None:
    if size > allowance:
        raise InputError(
            f"it unpacks to more than the limit of {allowance // 10**6:,} MB for a file of its "
            "size; if you trust it, unpack it yourself",
            Place(str(path)),
        )


def _members(path: Path, head: bytes, allowance: int) -> Iterator[tuple[str, Any]]:
    if is_compressed(head):
        opener = next(opener for magic, opener in _COMPRESSIONS.items() if head.startswith(magic))
        yield _COMPRESSED_NAME.sub("", path.name), opener(path)
    elif head.startswith(_ZIP):
        with zipfile.ZipFile(path) as archive:
            listed = [member for member in archive.infolist() if not member.is_dir()]
            _check_count(path, len(listed))
            check_size(path, sum(member.file_size for member in listed), allowance)
            yield from ((member.filename, archive.open(member)) for member in listed)
    else:
        with tarfile.open(path, "r:") as tar:
            for count, member in enumerate(tar, 1):
                _check_count(path, count)
                if member.isfile():
                    yield member.name, tar.extractfile(member)


def _check_count(path: Path, count: int) -> None:
    if count > limits.ARCHIVE_MEMBERS:
        message = (
            f"it holds more than the limit of {limits.ARCHIVE_MEMBERS:,} files; unpack it yourself"
        )
        raise InputError(message, Place(str(path)))


def _destination(folder: Path, name: str, archive: Path) -> Path:
    parts = re.split(r"[/\\]", name)
    if ".." in parts or not parts[0] or re.match(r"[A-Za-z]:", name):
        message = f"its member {name!r} would land outside the folder; pack it again without that"
        raise InputError(message, Place(str(archive)))
    return folder.joinpath(*(part.replace(":", "_") for part in parts))
