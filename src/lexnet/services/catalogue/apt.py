"""Debian's package through the system's own apt, without root."""

import os
import shutil
import subprocess
from contextlib import suppress
from pathlib import Path

from lexnet.ldb.progress import Progress
from lexnet.services.catalogue.download import UnavailableError
from lexnet.services.catalogue.listings import Package

_PATIENCE = ("-o", "Acquire::Retries=1", "-o", "Acquire::http::Timeout=30")
# The hooks of an update refresh the system's own caches, which is not our business.
_OWN_LISTS = """\
Dir::State::Lists "{folder}/lists";
Dir::Cache "{folder}";
Acquire::Languages "none";
APT::Update::Error-Mode "any";
#clear APT::Update::Pre-Invoke;
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
"""


def from_apt(package: Package, scratch: Path, progress: Progress) -> Path:
    """The package's files as a tar archive. apt checks its signature and checksum."""
    if not (shutil.which("apt-get") and shutil.which("dpkg-deb")):
        raise UnavailableError("this system has no apt")
    task = f"Downloading {package.name}"
    try:
        _apt_get(["download", package.name], scratch, task, progress)
    except UnavailableError:
        # The system's package lists are absent or out of date, and only root may renew them.
        _download_with_own_lists(package, scratch, task, progress)
    return _files_of(next(scratch.glob("*.deb"), scratch / package.name))


def _download_with_own_lists(
    package: Package, scratch: Path, task: str, progress: Progress
) -> None:
    own_lists = ["--config-file", str(_own_lists(scratch / "apt"))]
    failed_update = None
    try:
        _apt_get([*own_lists, "update"], scratch, "Fetching the package lists", progress)
    except UnavailableError as error:
        failed_update = error  # One dead source among several does no harm.
    try:
        _apt_get([*own_lists, "download", package.name], scratch, task, progress)
    except UnavailableError as error:
        raise failed_update or error from None


def _own_lists(folder: Path) -> Path:
    (folder / "lists" / "partial").mkdir(parents=True)
    configuration = folder / "apt.conf"
    configuration.write_text(_OWN_LISTS.format(folder=folder), encoding="utf-8")
    return configuration


def _apt_get(arguments: list[str], folder: Path, task: str, progress: Progress) -> None:
    with subprocess.Popen(
        ["apt-get", "--quiet", *_PATIENCE, *arguments],
        cwd=folder,
        env=os.environ | {"LC_ALL": "C"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
    ) as apt:
        said = None
        while said is None:
            progress(task, 0, None)
            with suppress(subprocess.TimeoutExpired):
                _, said = apt.communicate(timeout=0.5)
    if apt.returncode:
        lines = said.decode(errors="replace").splitlines()
        errors = (line.removeprefix("E: ") for line in lines if line.startswith("E: "))
        raise UnavailableError(f"apt says: {next(errors, 'nothing')}")


def _files_of(deb: Path) -> Path:
    archive = deb.with_suffix(".tar")
    with archive.open("wb") as file:
        dpkg = subprocess.run(
            ["dpkg-deb", "--fsys-tarfile", deb], stdout=file, stderr=subprocess.PIPE
        )
    if dpkg.returncode:
        raise UnavailableError(f"dpkg-deb says: {dpkg.stderr.decode(errors='replace').strip()}")
    return archive
