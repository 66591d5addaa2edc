"""The backup file: a zip archive of JSON Lines, which any Neo4j and any later lexnet can take."""

import json
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path

from lexnet.ldb.errors import InputError, Place
from lexnet.loaders.text import unreadable

VERSION = 1
ADDENDA = "addenda.jsonl"
LINKS = "links.jsonl"
INFERRED_POS = "inferred-pos.jsonl"
_MANIFEST = "backup.json"
_LARGEST_MANIFEST = 1 << 24
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError, RuntimeError)


def dictionary_member(position: int) -> str:
    """Numbered, since a dictionary's name need not be a file's."""
    return f"dictionary-{position + 1}.jsonl"


def pack(folder: Path, names: list[str], path: Path) -> None:
    """Make a backup of the members in the folder."""
    made = datetime.now(UTC).isoformat(timespec="seconds")
    manifest = {"lexnet_backup": VERSION, "made": made, "dictionaries": names}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(_MANIFEST, json.dumps(manifest, ensure_ascii=False, indent=2))
        for member in _members(names):
            archive.write(folder / member, member)


def unpack(path: Path, folder: Path) -> list[str]:
    """Put a backup's members into the folder, and give its dictionaries' names."""
    try:
        file = path.open("rb")
    except OSError as error:
        raise unreadable(path, error) from None
    try:
        with file, zipfile.ZipFile(file) as archive:
            names = _read_manifest(archive, path)
            members = [archive.getinfo(member) for member in _members(names)]
            _check_room(sum(member.file_size for member in members), folder, path)
            archive.extractall(folder, members)
    except _DAMAGE:
        raise damaged(path) from None
    return names


def damaged(path: Path, detail: str = "") -> InputError:
    return InputError(
        f"this is not a lexnet backup, or it is cut off or damaged{detail and f' ({detail})'}; "
        "give a file that `lexnet db backup` wrote. Nothing was changed",
        Place(str(path)),
    )


def _members(names: list[str]) -> Iterator[str]:
    yield from map(dictionary_member, range(len(names)))
    yield from (LINKS, INFERRED_POS, ADDENDA)


def _read_manifest(archive: zipfile.ZipFile, path: Path) -> list[str]:
    with archive.open(_MANIFEST) as member:
        manifest = json.loads(member.read(_LARGEST_MANIFEST))
    if manifest["lexnet_backup"] > VERSION:
        raise InputError(
            f"the backup has format version {manifest['lexnet_backup']}, and this lexnet reads up "
            f"to version {VERSION}; upgrade lexnet to restore it",
            Place(str(path)),
        )
    names = [str(name) for name in manifest["dictionaries"]]
    if len({name.casefold() for name in names}) < len(names):
        raise damaged(path, "it lists a dictionary twice")
    return names


def _check_room(size: int, folder: Path, path: Path) -> None:
    # Staging the entries takes about as much again.
    if 2 * size > shutil.disk_usage(folder).free:
        raise InputError(
            f"restoring it needs {2 * size >> 20:,} MB in {folder.parent}; "
            "free some space, or name another folder in TMPDIR",
            Place(str(path)),
        )
