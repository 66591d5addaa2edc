"""Downloading one file, whole or not at all."""

import hashlib
from pathlib import Path
from typing import NamedTuple

import requests

from lexnet.ldb.progress import Progress

LARGEST_BYTES = 1 << 30
"""Of a download, and of a file in it. The catalogue's largest is a thirtieth of this."""
CHUNK_BYTES = 1 << 16
_TIMEOUT_SECONDS = 30


class UnavailableError(Exception):
    """One way of getting a dictionary failed; another may work. The message says why."""


class Checksum(NamedTuple):
    algorithm: str
    digest: str


def digest_of(path: Path, algorithm: str = "sha256") -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, algorithm).hexdigest()


def download(url: str, folder: Path, progress: Progress, checksum: Checksum | None = None) -> Path:
    """Save what is at the URL in the folder."""
    path = folder / "download"
    try:
        with requests.get(url, stream=True, timeout=_TIMEOUT_SECONDS) as response:
            _check_answer(url, response)
            _save(url, response, path, progress)
    except (requests.exceptions.ChunkedEncodingError, requests.exceptions.ContentDecodingError):
        raise UnavailableError(f"the download of {url} was cut off") from None
    except requests.RequestException:
        raise UnavailableError(f"{url} cannot be reached") from None
    if checksum and digest_of(path, checksum.algorithm) != checksum.digest.lower():
        raise UnavailableError(f"the download of {url} has the wrong checksum")
    return path


def _check_answer(url: str, response: requests.Response) -> None:
    if not response.ok:
        raise UnavailableError(f"{url} answers {response.status_code} {response.reason}")
    if response.headers.get("Content-Type", "").startswith("text/html"):
        raise UnavailableError(f"{url} gave a web page, perhaps this network's login page")


def _save(url: str, response: requests.Response, path: Path, progress: Progress) -> None:
    length = response.headers.get("Content-Length", "")
    total = int(length) if length.isdecimal() else None
    with path.open("wb") as file:
        for chunk in response.iter_content(CHUNK_BYTES):
            file.write(chunk)
            if max(file.tell(), total or 0) > LARGEST_BYTES:
                raise UnavailableError(f"{url} is far larger than the dictionary should be")
            progress(f"Downloading {url.rpartition('/')[2]}", response.raw.tell(), total)
